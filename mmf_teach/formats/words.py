"""Text as it is compared: without the differences that a reader would not notice."""

import re
import unicodedata

_NARROW = {0x3000: " ", 0x200B: "", 0xFEFF: ""} | {c + 0xFEE0: chr(c) for c in range(0x21, 0x7F)}
LONGEST_PHRASE = 200  # of a heading or a remark. Looking no further keeps patterns fast.
LONGEST_QUOTE = 40


def tidy(text: object) -> str:
    """The text without stray spaces, and with full-width letters and digits made ordinary."""
    text = str(text)
    if text.isascii():
        return text.strip()
    return unicodedata.normalize("NFC", text).translate(_NARROW).strip()


def folded(heading: object) -> str:
    """A heading reduced to its word: "Capacity (cars/h)" and "CAPACITY" are the same."""
    return re.sub(r"\(.*\)|\[.*\]|[\W_]", "", tidy(heading)[:LONGEST_PHRASE]).casefold()


def words(text: object) -> list[str]:
    """The words, in lower case. "LinkFwdCap" and "link_fwd_cap" each have three."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", tidy(text)[:LONGEST_PHRASE])
    return re.findall(r"[^\W_]+", spaced.casefold())


def vocabulary(text: str) -> frozenset[str]:
    return frozenset(text.casefold().split())


def quoted(text: object) -> str:
    """The text in quotation marks, cut short if long, for a message."""
    text = " ".join(str(text).split())
    return repr(text if len(text) <= LONGEST_QUOTE else text[: LONGEST_QUOTE - 1] + "…")
