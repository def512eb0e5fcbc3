"""Other ways to spell a control line."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace

CONTROL_LINE = re.compile(r"""([.'])[ \t]*([^\s\\."][^\s\\]*)((?:[ \t].*?)??)[ \t]*(?:\\".*)?""")
ARGUMENT = re.compile(r'"(?:[^"]|"")*"?|(?:\\.|[^ \\])+')


@dataclass(frozen=True)
class Call:
    control: str
    name: str
    arguments: tuple[str, ...]

    def spelt(self, before: str = "", after_name: str = " ", between: str = " ") -> str:
        rest = after_name + between.join(self.arguments) if self.arguments else ""
        return self.control + before + self.name + rest

    def given(self, *arguments: str) -> str:
        return replace(self, arguments=arguments).spelt()

    def quoted(self) -> list[str]:
        return [word if word.startswith('"') else f'"{word}"' for word in self.arguments]


def parse_call(line: str) -> Call | None:
    """None for text, comments, and lines that continue or that open or close a block."""
    match = CONTROL_LINE.fullmatch(line)
    if not match or re.search(r"\\([{}#]|$)", line):
        return None
    return Call(match[1], match[2], tuple(ARGUMENT.findall(match[3].strip())))


Spelling = Callable[[Call], str]


def ending(text: str) -> Spelling:
    return lambda call: call.spelt() + text


def substitution(place: int, word: str) -> Spelling:
    def spell(call: Call) -> str:
        if place >= len(call.arguments):
            return call.spelt()
        return call.given(*call.arguments[:place], word, *call.arguments[place + 1 :])

    return spell


SPELLINGS: dict[str, Spelling] = {
    "indented": lambda call: call.spelt(before="\t "),
    "no-break": lambda call: replace(call, control="'").spelt(),
    "spaces": lambda call: call.spelt(after_name="  ", between="  "),
    "tab-first": lambda call: call.spelt(after_name="\t"),
    "tabs-between": lambda call: call.spelt(between="\t"),
    "space-last": ending(" "),
    "tab-last": ending('\t\\" note'),
    "space-tab-last": ending(' \t\\" note'),
    "tab-alone": lambda call: call.given() + "\t",
    "quoted": lambda call: call.given(*call.quoted()),
    "open-quote": lambda call: call.given(*call.quoted()).removesuffix('"'),
    "missing-all": lambda call: call.given(),
    "missing-last": lambda call: call.given(*call.arguments[:-1]),
    "extra-word": ending(" plum"),
    "extra-empty": ending(' ""'),
    "extra-zero": ending(" 0"),
    "extra-number": ending(" 2"),
    "extra-negative": ending(" -1"),
    **{
        f"{name}-{place + 1}": substitution(place, word)
        for name, word in (("empty", '""'), ("zero", "0"), ("negative", "-1"))
        for place in range(3)
    },
}
