"""Terminal identity, and the words that one text has and another lacks."""

import difflib
import re
from collections import Counter

DECORATION = re.compile(r"\x1b\[[0-9;]*m|.\x08")


def visible(line: str) -> str:
    return line.replace("\x1b", "\\e").replace("\x08", "\\b").replace("\t", "\\t")


def undecorated(output: bytes) -> str:
    return DECORATION.sub("", output.decode(errors="backslashreplace"))


def first_differences(expected: bytes, actual: bytes, shown: int) -> list[str]:
    """The first `shown` differing passages, each after the line that precedes it."""
    theirs, ours = (
        output.decode(errors="backslashreplace").split("\n") for output in (expected, actual)
    )
    start = next((i for i, (a, b) in enumerate(zip(theirs, ours)) if a != b), None)
    start = max((min(len(theirs), len(ours)) if start is None else start) - 1, 0)
    window = slice(start, start + 400 * shown)
    theirs, ours = theirs[window], ours[window]
    opcodes = difflib.SequenceMatcher(None, theirs, ours, autojunk=False).get_opcodes()
    account = []
    for _, a, a_end, b, b_end in [code for code in opcodes if code[0] != "equal"][:shown]:
        account.append(f"line {start + a + 1}, after |{visible(theirs[a - 1]) if a else ''}|")
        account += [f"groff |{visible(line)}|" for line in theirs[a:a_end][:3]]
        account += [f"croff |{visible(line)}|" for line in ours[b:b_end][:3]]
    return account


def words(text: str) -> Counter[str]:
    return Counter(re.findall(r"\w+", re.sub(r"[-\u2010](\s*\n\s*)?", "", text)))


def words_lost(expected: str, actual: str) -> list[str]:
    """Hyphens are ignored, so that a word broken elsewhere is not taken for lost."""
    return list((words(expected) - words(actual)).elements())
