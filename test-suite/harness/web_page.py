"""The text that a web page holds."""

from html.parser import HTMLParser
from urllib.parse import unquote

INLINE = {"a", "b", "i", "code", "span", "sup", "sub", "tspan"}
UNREAD = {"head", "details"}  # the latter holds the list of sections that grohtml adds


class WebPage(HTMLParser):
    """What a reader sees, the numbers of list items, and the addresses of links and images."""

    def __init__(self, markup: str) -> None:
        super().__init__()
        self.prose: list[str] = []
        self.mathematics: list[str] = []
        self.bullets = 0
        self.open_elements: list[str] = []
        self.next_numbers: list[int] = []  # of the open `ol` elements
        self.address = ""  # of the open link
        self.link_start = 0  # in `prose`
        self.feed(markup)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {name: value or "" for name, value in attrs}
        if tag not in INLINE:
            self.prose.append(" ")
        if tag == "ol":
            self.next_numbers.append(int(attributes.get("start", 1)))
        elif tag == "li" and self.open_elements[-1] == "ol":
            self.prose.append(f"{self.next_numbers[-1]} ")
            self.next_numbers[-1] += 1
        elif tag == "li" and "details" not in self.open_elements:
            self.bullets += 1
        elif tag == "img":
            self.prose.append(f"{unquote(attributes['src'])} ")
        elif tag == "a":
            self.address = unquote(attributes.get("href", "")).removeprefix("mailto:")
            self.link_start = len(self.prose)
        self.open_elements.append(tag)

    def handle_endtag(self, tag: str) -> None:
        while tag in self.open_elements and self.open_elements.pop() != tag:
            pass
        if tag not in INLINE:
            self.prose.append(" ")
        if tag == "ol":
            self.next_numbers.pop()
        elif tag == "a" and not self.address.startswith("#"):
            if self.address != "".join(self.prose[self.link_start :]):
                self.prose.append(f" {self.address} ")

    def handle_data(self, data: str) -> None:
        if "math" in self.open_elements:
            self.mathematics.append(data)
        elif UNREAD.isdisjoint(self.open_elements):
            self.prose.append(data)
