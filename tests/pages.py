"""Using the site's forms as a browser would, without one."""

from html.parser import HTMLParser

from django.test import Client


def logged_in(user):
    client = Client()
    client.force_login(user)
    return client


def text_of(response):
    return response.content.decode()


def filled_in(response, holding):
    """What the page's form with a field of this name would post if nobody touched it."""
    parser = _Forms()
    parser.feed(text_of(response))
    return next(values for names, values in parser.forms if holding in names)


def submit(client, path, holding, **changes):
    """Open the page, change some fields and post it. None unticks a box."""
    values = filled_in(client.get(path), holding) | changes
    return client.post(path, {name: value for name, value in values.items() if value is not None})


class _Forms(HTMLParser):
    def __init__(self):
        super().__init__()
        self.forms = []
        self._select = None

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if tag == "form":
            self.forms.append((set(), {}))
        if not self.forms:
            return
        (names, values), name = self.forms[-1], given.get("name")
        names.add(name)
        if tag == "select":
            self._select = name
        elif tag == "option" and self._select:
            if "selected" in given or self._select not in values:
                values[self._select] = given["value"]
        elif tag == "input" and given.get("type") == "checkbox":
            if "checked" in given:
                values.setdefault(name, []).append(given.get("value", "on"))
        elif tag in ("input", "textarea") and name and given.get("type") != "file":
            values[name] = given.get("value") or ""

    def handle_endtag(self, tag):
        if tag == "select":
            self._select = None
