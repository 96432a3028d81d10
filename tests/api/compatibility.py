"""Finds the changes between two OpenAPI schemas that would break a client of the older."""

from dataclasses import dataclass

_UPPER_LIMITS = ("maximum", "maxLength", "maxItems")
_LOWER_LIMITS = ("minimum", "minLength", "minItems")


def breaking_changes(old, new):
    inputs, outputs = (_Comparison(old, new, is_input) for is_input in (True, False))
    found = []
    for path, operations in old["paths"].items():
        for method, was in operations.items():
            where = f"{method.upper()} {path}"
            if now := new["paths"].get(path, {}).get(method):
                found += inputs.schemas(_query(was), _query(now), f"{where} query")
                found += inputs.bodies(was.get("requestBody"), now.get("requestBody"), where)
                found += outputs.responses(was["responses"], now["responses"], where)
            else:
                found.append(f"{where} was removed")
    return found


def _query(operation):
    """The query's parameters, as if they were the fields of an object."""
    parameters = [each for each in operation.get("parameters", []) if each["in"] == "query"]
    return {
        "properties": {each["name"]: each["schema"] for each in parameters},
        "required": [each["name"] for each in parameters if each.get("required")],
    }


def _resolved(schema, document):
    """Without references, and with a choice between enums as one enum."""
    schema = dict(schema)
    if reference := schema.pop("$ref", None):
        name = reference.rpartition("/")[2]
        schema |= _resolved(document["components"]["schemas"][name], document)
    for part in schema.pop("allOf", []):
        schema = _resolved(part, document) | schema
    choices = [_resolved(part, document) for part in schema.get("oneOf", [])]
    if choices and all("enum" in choice for choice in choices):
        schema["enum"] = [value for choice in choices for value in choice["enum"]]
    elif choices:
        schema["type"] = [choice["type"] for choice in choices]
    return schema


@dataclass
class _Comparison:
    """An input may come to accept more, and an output to promise more, but not the reverse."""

    old: dict
    new: dict
    is_input: bool

    def responses(self, was, now, where):
        for status, response in was.items():
            if status in now:
                yield from self.bodies(response, now[status], f"{where} {status}")
            else:
                yield f"{where} {status} was removed"

    def bodies(self, was, now, where):
        was, now = was or {}, now or {}
        if now.get("required") and not was:
            yield f"{where} now requires a body"
        for media_type, content in was.get("content", {}).items():
            if current := now.get("content", {}).get(media_type):
                yield from self.schemas(content["schema"], current["schema"], f"{where} body")
            else:
                yield f"{where} {media_type} was removed"

    def schemas(self, was, now, where):
        was, now = _resolved(was, self.old), _resolved(now, self.new)
        if any(was.get(key) != now.get(key) for key in ("type", "format")):
            yield f"{where} changed its type"
            return
        yield from self._values(was, now, where)
        yield from self._fields(was, now, where)
        for key in ("items", "additionalProperties"):
            if isinstance(was.get(key), dict):
                yield from self.schemas(was[key], now.get(key) or {}, f"{where}[]")

    def _values(self, was, now, where):
        if "enum" in now:
            lost = [value for value in was.get("enum", []) if value not in now["enum"]]
            yield from (f"{where} lost the value {value}" for value in lost)
        narrower, wider = (was, now) if self.is_input else (now, was)
        if narrower.get("nullable") and not wider.get("nullable"):
            yield f"{where} changed whether it can be null"
        if self.is_input and _tightened(was, now):
            yield f"{where} has a tighter limit"

    def _fields(self, was, now, where):
        fields = now.get("properties", {})
        for name, schema in was.get("properties", {}).items():
            if name in fields:
                yield from self.schemas(schema, fields[name], f"{where}.{name}")
            else:
                yield f"{where}.{name} was removed"
        before, after = (set(schema.get("required", [])) for schema in (was, now))
        if self.is_input:
            yield from (f"{where}.{name} is now required" for name in sorted(after - before))
        else:
            optional = sorted(before & fields.keys() - after)
            yield from (f"{where}.{name} may now be missing" for name in optional)


def _tightened(was, now):
    endless = float("inf")
    return (
        any(now.get(key, endless) < was.get(key, endless) for key in _UPPER_LIMITS)
        or any(now.get(key, -endless) > was.get(key, -endless) for key in _LOWER_LIMITS)
        or ("enum" in now and "enum" not in was)
    )
