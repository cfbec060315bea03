"""From bytes to text. A code page is accepted only if it alone gives plausible words."""

import codecs
import re
from contextlib import suppress

from ..errors import InputError
from .options import option

BYTE_ORDER_MARKS = (  # UTF-32's little-endian mark begins with UTF-16's
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
# For each code page, what shows that the text was not written in it.
IMPLAUSIBLE = {
    "cp932": r"[^\0-\x7f\u3000-\u30ff\u4e00-\u9fff\uf900-\ufa2d\uff01-\uff5e→−―‐]"
    r"|[a-zA-Z][\u4e00-\u9fff][a-z]|(?<![^\0-\x7f])[\u4e00-\u9fff][a-z]{2}",
    "cp1252": r"[^\0-\x7fÀ-ÏÑ-ÖØ-Üß-ïñ-öø-üœŒ×\xa0–—‘’“”€°·]|[^\0-\x7f]{3}"
    r"|(?<![a-zA-Z])[^\0-\x7f]{2}(?![a-zA-Z])",
}
NOT_TEXT = "It is not a text file, nor an xlsx workbook."
FIRST_LEVEL_KANJI_END = b"\x98\x72"  # later kanji are rare, and are what é or ü turn into
# These later kanji are common in people's names.
NAME_KANJI = {letter.encode("cp932") for letter in "髙﨑德栁濵澤邊邉齋齊濱廣國櫻眞惠條嶋萬"}


def decode(data: bytes, encoding: str | None) -> tuple[str, list[str]]:
    """The text, and what was assumed about it."""
    encoding = encoding or _marked_encoding(data)
    assumed = []
    try:
        text = data.decode(encoding or "utf-8")
    except LookupError:
        raise InputError(f"{encoding!r} is not an encoding. Try utf-8, cp932 or cp1252.") from None
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        if encoding:
            raise InputError(f"Line {line} is not valid {encoding}.") from None
        guess, text = _in_code_page(data, line)
        assumed.append(f"took the encoding to be {guess}")
    if "\0" in text:
        raise InputError(NOT_TEXT)
    return text.lstrip("\ufeff"), assumed


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[0:400:2].count(0), data[1:400:2].count(0)
    if max(even, odd) > 4 * min(even, odd) and max(even, odd) > len(data[:400]) / 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    declared = re.match(rb"<\?xml[^>]*encoding=[\"']([\w-]+)", data)
    # A file saved again in another encoding keeps its old declaration of Unicode.
    return declared[1].decode() if declared and b"utf" not in declared[1].lower() else None


def _in_code_page(data: bytes, line: int) -> tuple[str, str]:
    if b"\0" in data:
        raise InputError(NOT_TEXT)
    readings = {}
    for encoding, nonsense in IMPLAUSIBLE.items():
        with suppress(UnicodeDecodeError):
            if not re.search(nonsense, text := data.decode(encoding)):
                readings[encoding] = text
    if "cp932" in readings:
        codes = [letter.encode("cp932") for letter in readings["cp932"] if not letter.isascii()]
        rare = [code for code in codes if code > FIRST_LEVEL_KANJI_END and code not in NAME_KANJI]
        if len(rare) > len(codes) / 4:
            del readings["cp932"]
    if len(readings) == 1:
        return readings.popitem()
    sample = data.split(b"\n")[line - 1].strip()[:40]
    guesses = "; ".join(
        f"in {encoding}, {sample.decode(encoding, 'replace')!r}"
        for encoding in ("cp1252", "cp1250", "cp1251", "cp932")
    )
    raise InputError(
        f"It is not UTF-8, and its code page is unclear. Line {line} reads: {guesses}. "
        f"Name the right one with {option('encoding')}."
    )
