"""What follows "is": the expected value, and any direction that stands after it."""

import re
from typing import NamedTuple

_WAY = (
    r"(?:down|up|left|right|in|out)wards?|down|up|left|right|(?:anti|counter)?-? ?clockwise|c?cw|acw"
    r"|tension|tensile|compression|compressive|hogging|sagging|vertically|horizontally"
    r"|(?:positive |negative )?[-+]?[xyz][ -]direction|(?:along|about) [-+]?[xyz]"
    r"|direction of the (?:load|force)"
)
_AFTER = re.compile(
    rf"(?P<value>.+?),? \(?(?:acting |directed )?(?P<way>(?:(?:in|to|towards?) )?(?:the )?(?:{_WAY}))\)?",
    re.I,
)
_BEFORE = re.compile(
    rf"(?:an? )?(?P<way>{_WAY})(?: force)?(?: of|,| and equals?)? (?P<value>.+)", re.I
)
_MARKS = {"(T)": "tension", "(C)": "compression", "↓": "down", "↑": "up", "←": "left", "→": "right"}
_ENDING = re.compile(r"(?P<value>.+?)(?P<ending>(?:,? within .+?)?(?:,? as published)?)", re.I)
_IDLE = re.compile(
    r"^(?:equal to|about|approximately|approx\.|roughly|≈|exactly) ?|,? (?:each|respectively)$",
    re.I,
)


class Reply(NamedTuple):
    value: str
    way: str = ""  # to add to the name of the quantity
    ending: str = ""  # its tolerance, and whether it is published

    @property
    def is_signed(self) -> bool:
        return self.value.startswith(("-", "−", "–", "+"))


def replies(text: str, count: int) -> list[Reply]:
    """One for each of several quantities: the same for all, or those of a list in turn."""
    whole = _ENDING.fullmatch(text)
    assert whole  # any text matches
    value = _IDLE.sub("", whole["value"])
    listed = re.split(r",? and |, ", value)
    return [
        _reply(each, whole["ending"])
        for each in (listed if len(listed) == count > 1 else [value] * count)
    ]


def _reply(text: str, ending: str) -> Reply:
    ways = []
    for mark, word in _MARKS.items():
        text = (
            re.sub(rf" ?{re.escape(mark)}$", f" {word}", text)
            if " " in text or len(mark) == 1
            else text
        )
    text = re.sub(r" in (magnitude|size)$", " magnitude", text)
    while (
        found := _AFTER.fullmatch(text)
        or _BEFORE.fullmatch(text)
        or re.fullmatch(r"(?P<value>.+) (?P<way>magnitude)", text)
    ):
        text = found["value"]
        ways.append(found["way"])
        if (
            found["way"].lower().startswith("in ")
            and re.search(r"[0-9]$", text)
            and "direction" not in found["way"]
            and re.fullmatch(r"in (down|up|left|right)\w*", found["way"])
        ):
            text, ways[-1] = f"{text} in", found["way"][3:]
    text = re.sub(r"(?<= in)\.$", "", text)
    return Reply("0" if text.lower() in ("zero", "nil") else text, " ".join(ways), ending)
