"""`python -m tools.translations` brings each catalogue in step with the code, and compiles it.

It stands in for makemessages and compilemessages, which need GNU gettext and do not know the
engine's `message()`.
"""

import io
from collections.abc import Iterator, Sequence
from pathlib import Path

from babel.messages import Catalog
from babel.messages.extract import DEFAULT_KEYWORDS, extract
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po, write_po
from django.utils.translation.template import templatize

from airportops.home import PROJECT_DIR

CATALOGUES = sorted(PROJECT_DIR.glob("airportops/locale/*/LC_MESSAGES/django.po"))

_FOLDERS = ("engine", "airportops", "gates", "flights", "imports", "plans", "templates")
_KEYWORDS = {
    **DEFAULT_KEYWORDS,
    **{f"{name}_lazy": DEFAULT_KEYWORDS[name] for name in ("gettext", "ngettext", "pgettext")},
    "gettext_noop": None,
    "message": None,
}


def marked_strings() -> Catalog:
    found = Catalog()
    for path, code in _sources():
        for _line, text, _comments, context in extract("python", io.BytesIO(code), _KEYWORDS):
            found.add(text, locations=[(path.as_posix(), 0)], context=context)
    return found


def _sources() -> Iterator[tuple[Path, bytes]]:
    for path in sorted(path for name in _FOLDERS for path in (PROJECT_DIR / name).rglob("*")):
        if path.suffix == ".py" and "migrations" not in path.parts:
            yield path.relative_to(PROJECT_DIR), path.read_bytes()
        elif path.suffix in (".html", ".txt"):
            # What templatize leaves is only roughly Python: its indentation would not parse.
            lines = templatize(path.read_text("utf-8")).splitlines()
            yield path.relative_to(PROJECT_DIR), "\n".join(map(str.strip, lines)).encode()


def read_catalogue(path: Path) -> Catalog:
    with path.open("rb") as file:
        return read_po(file)


def compiled(catalogue: Catalog) -> bytes:
    output = io.BytesIO()
    write_mo(output, catalogue)
    return output.getvalue()


def forms(text: str | Sequence[str] | None) -> list[str]:
    """A message's one text, or its singular and plurals."""
    return [text or ""] if isinstance(text, str | None) else list(text)


def main() -> None:
    marked = marked_strings()
    for path in CATALOGUES:
        catalogue = read_catalogue(path)
        catalogue.update(marked, no_fuzzy_matching=True, update_creation_date=False)
        with path.open("wb") as file:
            write_po(file, catalogue, width=0, ignore_obsolete=True, include_lineno=False)
        path.with_suffix(".mo").write_bytes(compiled(read_catalogue(path)))
        missing = sum(not all(forms(entry.string)) for entry in catalogue if entry.id)
        print(f"{path.relative_to(PROJECT_DIR)}: {missing} of {len(catalogue)} untranslated")


if __name__ == "__main__":
    main()
