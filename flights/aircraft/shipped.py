"""The types in `types.txt`, under every name by which people write them."""

import re
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from engine.sizes import size_for_wingspan

# Only makers whose model numbers are known without them: a Saab 340 is not an A340.
_MAKER = re.compile(
    r"^(AIRBUS|BOEING|MCDONNELLDOUGLAS|DOUGLAS|BOMBARDIER|CANADAIR|DEHAVILLAND(CANADA)?|COMAC"
    r"|EMBRAER(?=\D)|DASSAULT|CESSNA(?=\D)|GULFSTREAM(?=G)|ANTONOV|ILYUSHIN|TUPOLEV|SUKHOI|XIAN"
    r"|空中客车|空客|波音|商飞|湾流|庞巴迪)"
)
_MAKERS_LETTER = re.compile(r"^(A(?=3[0-8].|22[0-3])|B(?=7[0-8M].))")
_MAKERS_NUMBER = re.compile(r"(7[0-8]7|3[0-8]0|31[89]|321|220)([0-9](?=\w)|)([A-Z]\w*|\w{2,})")
_LIST = re.compile(r"[0-9]\w*[ /,;+、]+\w")
# A name at least this long may be followed by letters, as in 747-400F.
_SHORTEST_STEM = 4


@dataclass(frozen=True, slots=True)
class AircraftType:
    code: str
    icao: str = ""
    name: str = ""
    wingspan: float | None = None
    length: float | None = None
    size: str = ""
    iata: tuple[str, ...] = ()
    # Only its family is known, so it has that family's class and largest dimensions.
    is_variant: bool = False


@dataclass
class Shipped:
    types: dict[str, AircraftType] = field(default_factory=dict)
    names: dict[str, AircraftType] = field(default_factory=dict)
    families: dict[str, list[AircraftType]] = field(default_factory=dict)

    def find(self, written: str) -> AircraftType | None:
        # A wingspan of 35.8 or a time of 7:38 is no type.
        if re.fullmatch(r"[0-9]+[.,:][0-9]+", written):
            return None
        if known := self.types.get(re.sub(r"\W", "", written)):
            return known
        key = _key(written)
        # A list, such as "319 320 605", must not pass for its first type with a suffix.
        if key in self.names or _LIST.search(written):
            return self.names.get(key)
        if known := self._with_suffix(key):
            return known
        # A maker's own number, such as A320-214 or 737-8AS, begins with its model.
        if number := _MAKERS_NUMBER.fullmatch(key):
            model, series, rest = number.groups()
            names = [f"{model}NEO"] if re.search("N[XY]?$", rest) else []
            # A 737's or 777's series does not settle its wingspan.
            names += [] if model in ("737", "777") else [f"{model}{series}00", model]
            known = next(filter(None, map(self.names.get, names)), None)
            return known or self._variant(written, model)
        return self._variant(written, key)

    def _with_suffix(self, key: str) -> AircraftType | None:
        while len(key) > _SHORTEST_STEM and key[-1].isalpha():
            if known := self.names.get(key := key[:-1]):
                return known
        return None

    def _variant(self, written: str, key: str) -> AircraftType | None:
        stem = f"{key[:2]}?" if len(key) == 3 else key
        family = self.families.get(key) or self.families.get(stem)
        if not family or len({member.size for member in family}) > 1:
            return None
        return AircraftType(
            written,
            wingspan=max(member.wingspan or 0 for member in family),
            length=max(member.length or 0 for member in family),
            size=family[0].size,
            is_variant=True,
        )


@cache
def shipped() -> Shipped:
    table = Shipped()
    family: list[AircraftType] = []
    for line in Path(__file__).with_name("types.txt").read_text("utf-8").splitlines():
        if line.startswith("["):
            family = []
            table.families |= dict.fromkeys(line.strip("[]").split(), family)
        elif line and not line.startswith("#"):
            known, names = _parse(line)
            family.append(known)
            table.types[known.icao] = known
            table.names |= dict.fromkeys(map(_key, names), known)
    return table


def _parse(line: str) -> tuple[AircraftType, list[str]]:
    icao, iata, span, length, name, *others = (part.strip(" *") for part in line.split("|"))
    codes, size = tuple(iata.split()), size_for_wingspan(float(span))
    known = AircraftType(icao, icao, name, float(span), float(length), size, codes)
    return known, [*codes, name, *(other for part in others for other in part.split(","))]


def _key(written: str) -> str:
    """Boeing 737-800, B737-800 and 737/800 come out alike."""
    letters = re.sub(r"^EMBRAER(?=\d)", "E", re.sub(r"[\W_]", "", written.upper()))
    letters = re.sub(r"737([0-9]+)MAX", r"737MAX\1", letters)
    return _MAKERS_LETTER.sub("", _MAKER.sub("", letters))
