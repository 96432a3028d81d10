"""Headers as sets of ideas, so that STA, "Sched. arrival time" and 计划到达 come out alike."""

import re
import unicodedata
from functools import cache, lru_cache
from pathlib import Path

Ideas = frozenset[str]

# These refine any header without changing what its column holds.
QUALIFIERS = frozenset({"number", "utc", "local", "metres", "feet", "filler"})

_LONGEST_HEADER = 80
_BRACKETED = re.compile(r"\([^)]*\)|\[[^]]*]|【[^】]*】")
_WORD = re.compile(r"[a-z]+|\d+|#|[^\W\d_a-z]+")
_CAMEL_HUMP = re.compile(r"(?<=[a-z])(?=[A-Z])")
_SIMPLIFIED = str.maketrans(
    "機號碼編時間達發進離計劃畫實際預飛國內類別廳樓橋遠長數務態狀註冊屬閉關開結終點線場記錄稱型門鄰備聯區",
    "机号码编时间达发进离计划划实际预飞国内类别厅楼桥远长数务态状注册属闭关开结终点线场记录称型门邻备联区",
)
# A shorter Latin word must stand alone, or "status" could be read as STA and more.
_SHORTEST_INSIDE_A_WORD = 3


def fold(text: str) -> str:
    """Only the letters and digits, in one case and script, with no accents."""
    return "".join(_words(text))


@lru_cache(maxsize=4096)
def ideas_in(header: str) -> Ideas:
    """Empty unless every word is known. A remark in brackets may be passed over."""
    if len(header) > _LONGEST_HEADER:
        return frozenset()
    header = unicodedata.normalize("NFKC", header)
    if whole := _ideas(header):
        return whole
    remarks = _ideas(" ".join(_words(" ".join(_BRACKETED.findall(header))))) & QUALIFIERS
    outside = _ideas(_BRACKETED.sub(" ", header))
    return outside and outside | remarks


def ideas_among(text: str) -> Ideas:
    """The ideas of whichever words are known, for titles and the names of sheets."""
    lexicon = _lexicon()
    found = [lexicon.get(word, frozenset()) for word in _words(text[:200]) if len(word) > 2]
    found += [
        ideas for word, ideas in lexicon.items() if not word.isascii() and word[1:] and word in text
    ]
    return frozenset().union(*found)


def _words(text: str) -> list[str]:
    plain = unicodedata.normalize("NFKD", _CAMEL_HUMP.sub(" ", text)).casefold()
    unaccented = "".join(letter for letter in plain if not unicodedata.combining(letter))
    return _WORD.findall(unaccented.translate(_SIMPLIFIED))


def _ideas(text: str) -> Ideas:
    """Cut the text into the fewest known words, at its own spaces where that is possible."""
    words = _words(text)
    letters = "".join(words)
    breaks = {len("".join(words[:count])) for count in range(len(words) + 1)}
    lexicon = _lexicon()
    # For each length: the cuts that fall inside words, the words so far, and their ideas.
    best: dict[int, tuple[int, int, Ideas]] = {0: (0, 0, frozenset())}
    for end in range(1, len(letters) + 1):
        ways = [
            (inside + (end not in breaks), count + 1, ideas | lexicon[word])
            for start, (inside, count, ideas) in best.items()
            if (word := letters[start:end]) in lexicon
            and (_may_be_inside(word) or {start, end} <= breaks or _is_suffix(word, end, breaks))
        ]
        if ways:
            best[end] = min(ways, key=lambda way: way[:2])
    return best[len(letters)][2] if len(letters) in best else frozenset()


def _may_be_inside(word: str) -> bool:
    return len(word) >= _SHORTEST_INSIDE_A_WORD or not word.isascii()


def _is_suffix(word: str, end: int, breaks: set[int]) -> bool:
    """As in FLTNO and STANDID."""
    return word in ("no", "nr", "id") and end in breaks


@cache
def _lexicon() -> dict[str, Ideas]:
    lexicon: dict[str, Ideas] = {}
    for line in Path(__file__).with_name("vocabulary.txt").read_text("utf-8").splitlines():
        if line and not line.startswith("//"):
            ideas, words = line.split(":")
            lexicon |= dict.fromkeys(words.split(), frozenset(ideas.split()))
    return lexicon
