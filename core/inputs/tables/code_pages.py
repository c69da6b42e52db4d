"""Which code page a text that is not Unicode is in: the one that makes it likeliest in some language."""

from __future__ import annotations

import codecs
import ctypes
import math
import re
import sys
from collections import Counter
from collections.abc import Callable
from functools import cache

from ...base.errors import InputError
from ...base.notice import say

# Each language's letters beyond ASCII, the commonest first, and the code pages that it is written in.
_WESTERN = (
    *("éèàçêôîâûëïùœ’", "üäöß", "óíáéñúüº", "ãçáéíóõêúâôàºª", "àèòùìé’", "äåöé", "øåæé", "íáðóöúéþæý"),
    *("àéíóèçòúïü·", "ëéïöèâû", "äõüöšž"),
)
_RUSSIAN = "оаеинсркйвлтмдпугьябзчыцхжшюфщэёъ"
_LANGUAGES = (
    *((letters, ("cp1252",)) for letters in _WESTERN),
    ("éèáóíüöäçñãàêôúâåøßîëïõûùòìæœ’", ("cp1252",)),  # names from several of them
    *((letters, ("cp850", "mac_roman")) for letters in _WESTERN[:4]),
    *(
        (letters, ("cp1250", "iso8859_2"))
        for letters in ("łóęąśżńćź", "íáěéřýžčšůňúťďó", "áíýčéšžúľôťňäďó", "áéöóőíüúű", "ăşţîâ", "čšćžđ")
    ),
    ("ıüşçğöİâ", ("cp1254",)),
    *((letters, ("cp1257",)) for letters in ("šėųžūįčąę", "āēīšūņļžķģč")),
    (_RUSSIAN, ("cp1251", "koi8_r", "cp866")),
    *(
        (letters, ("cp1251",))
        for letters in ("аоніиксрвельтмпудйязчгбхцжшюїщєфґ", "аоиенрвсклтдмупјбгзчцшћжхњљфђџ")
    ),
    ("αοιετνςρκλημσπυίάόέγδήωύχθφβώξζψϊ", ("cp1253",)),
    ("יוהרלתאבמנשקעדחפםןסכגצטזףךץ", ("cp1255",)),
    ("اليمرةنوبدسعتحقفكجهشصزطخأغىضثذإئءظآؤپکگچ", ("cp1256",)),
    ("านรงอมกเลบยว่ั้ีดทสคหตพิะุชแปขโจืูใไำศธ์ภญณถผึฐซษ็ฉฝฟฮ", ("cp874",)),
)
# Scripts of thousands of signs: the commonest in names of places and clinics, and the bytes that begin the
# next commonest.
_SCRIPTS = (
    (
        "市区县镇乡村街道省州中心医院卫生人民社服务第一东南西北山河江海城新大名称口编号京上",
        "gb18030",
        0xB0,
        0xD7,
    ),
    ("市區縣鎮鄉村里街路中心醫院衛生所診人口東南西北山台臺新大名稱號高雄", "cp950", 0xA4, 0xC6),
    ("市区町村県都府郡丁目東西南北中央大山川田島野病院医療所名人口京ンーのセタクリニッ", "cp932", 0x82, 0x98),
    ("시군구동읍면리도서울부산대경기남북중강전주천원병의보건소인명광", "cp949", 0xB0, 0xC8),
)
_SIGNS = "°–—’‘“”«»€£§²³µ±·…\u00a0\u3000（）、・"
# Logarithms of chances.
_STRANGE, _SIGN, _ODD_NEIGHBOUR, _TWO_ACCENTS = -16.0, -7.0, -5.0, -2.0
_COMMON_SIGN, _USUAL_SIGN, _RARE_SIGN = -4.5, -8.5, -13.0
_HEAD_START = {"cp1252": 3.0, "cp850": -3.0, "mac_roman": -3.0, "iso8859_2": -1.0}
_OWN_HEAD_START = 4.0
_WORD = re.compile(rb"[\x40-\x7e]*[\x80-\xff][\x40-\xff]*")
_MOST_WORDS = 300
# What Windows writes under these names holds more signs than the standard.
_WIDER = {"shift_jis": "cp932", "gb2312": "gb18030", "gbk": "gb18030", "euc_kr": "cp949", "big5": "cp950"}


def is_code_page(encoding: str) -> bool:
    try:
        return not codecs.lookup(encoding).name.startswith(("utf", "ascii", "cp65001"))
    except LookupError:
        return False


def known_encoding(name: str) -> str:
    """Python's name for an encoding as people write it."""
    for spelling in (name, re.sub(r"(?i)^(windows|win|ansi|cp)?[ _-]?(\d+)$", r"cp\2", name)):
        try:
            b"a".decode(spelling, "replace")
        except (LookupError, ValueError):
            continue
        found = codecs.lookup(spelling).name
        return _WIDER.get(found, found)
    raise InputError(
        say(
            'The encoding "{name}" (ENCODING) is not known. Enter one such as windows-1251, Shift_JIS or '
            "GBK, or leave it empty.",
            name=name,
        )
    )


def system_code_page() -> str:
    """Windows' own, or empty. QGIS runs Python in UTF-8 mode, where the `locale` module hides it."""
    if sys.platform == "win32":
        return f"cp{ctypes.windll.kernel32.GetACP()}"
    return ""


def likeliest_code_page(sample: bytes, system: str = "") -> str:
    """The `system`'s code page and the Western one win where the sample is too short to tell."""
    words = list(dict.fromkeys(_WORD.findall(sample)))[:_MOST_WORDS]
    text = b" ".join(words)
    models = [(page, _alphabet(letters)) for letters, pages in _LANGUAGES for page in pages]
    models += [(script[1], _script(*script)) for script in _SCRIPTS]
    own = "gb18030" if system == "cp936" else system

    def score(model: tuple[str, Callable[[str], float]]) -> float:
        page, chance = model
        signs, oddness = _read_as(text, page)
        head_start = _OWN_HEAD_START if page == own else _HEAD_START.get(page, 0.0)
        return head_start + oddness + sum(times * chance(sign) for sign, times in signs.items())

    if is_code_page(own) and own not in dict(models):
        return own
    return max(models, key=score)[0]


def _read_as(sample: bytes, page: str) -> tuple[Counter[str], float]:
    """The signs beyond ASCII, and how oddly they sit among their neighbours."""
    text, oddness = sample.decode(page, "replace"), 0.0
    for one, other in zip(text, text[1:]):
        if (one.isascii() and other.isascii()) or not (one.isalpha() and other.isalpha()):
            continue
        latin = (one < "\u0250") + (other < "\u0250")
        oddness += _ODD_NEIGHBOUR * ((latin == 1) + (one.islower() and other.isupper()))
        oddness += _TWO_ACCENTS * (latin == 2 and not one.isascii() and not other.isascii())
    # Read in the wrong Cyrillic page, small letters become capitals.
    oddness -= sum(sign.isupper() for sign in text if not sign.isascii()) / 2
    return Counter(sign for sign in text if not sign.isascii()), oddness


@cache
def _alphabet(letters: str) -> Callable[[str], float]:
    fade = 3 / len(letters)
    whole = math.log(sum(math.exp(-fade * rank) for rank in range(len(letters))))
    # In a Latin script most letters are ASCII, so each of the others is a small surprise.
    base = -whole - (1.5 if letters[0] < "\u0250" else 0.0)
    chances = {form: base - fade * rank for rank, each in enumerate(letters) for form in (each.upper(), each)}
    return lambda sign: chances.get(sign, _SIGN if sign in _SIGNS else _STRANGE)


def _script(common: str, page: str, first: int, last: int) -> Callable[[str], float]:
    def chance(sign: str) -> float:
        if sign in common or sign in _SIGNS:
            return _COMMON_SIGN if sign in common else _USUAL_SIGN
        code = sign.encode(page, "ignore")
        if len(code) != 2 or sign == "\ufffd":
            return _STRANGE if sign == "\ufffd" else _USUAL_SIGN
        is_usual = first <= code[0] <= last and (code[1] > 0xA0 or page in ("cp932", "cp950"))
        return _USUAL_SIGN if is_usual else _RARE_SIGN

    return chance
