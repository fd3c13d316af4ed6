"""What a run of letters means: one symbol, symbols side by side, or a stray word."""

import re
from collections.abc import Collection, Iterable

from castigliano.errors import InputError
from castigliano.values.expressions import is_word, names_in, readings_of, symbol
from castigliano.values.typed import normalise

# As a symbol, each of these would be finite and positive, which is not what it says.
_NO_SIZES = ("inf", "infinity", "infinite", "rigid", "zero", "negligible", "constant", "unknown")


class Names:
    """The names of one problem. `PL` is P·L if the problem uses P and L on their own.

    Args:
        texts: Its formulas.
        whole: Names that are one symbol whatever their letters: those with a value, and SymPy's.
        others: Further names that it uses on their own.
    """

    def __init__(
        self, texts: Iterable[str], whole: Iterable[str] = (), others: Iterable[str] = ()
    ) -> None:
        self._texts = [normalise(each) for each in dict.fromkeys(texts)]
        self._whole = set(whole)
        self._written = {_name(each) for text in self._texts for each in names_in(text)}
        self._used = self._written | self._whole | {"s", *others}
        self.products: dict[str, list[str]] = {}
        for name in sorted(self._written - self._whole, key=lambda each: (len(each), each)):
            if factors := self._factors(name):
                self.products[name] = factors

    def _factors(self, name: str) -> list[str]:
        if is_word(name):
            return []
        parts = (self._used - self.products.keys() - {name}) | {"pi"}
        readings = readings_of(name, {each.replace("_", ""): each for each in sorted(parts)})
        fewest = [each for each in readings if len(each) == min(map(len, readings))]
        if len(fewest) > 1:
            both = " or ".join("*".join(reading) for reading in fewest[:2])
            raise InputError(f"{name} may be {both}. Put * between the symbols.")
        return fewest[0] if fewest and len(fewest[0]) > 1 else []

    def spelt_out(self, text: str) -> str:
        """The formula with a space between the factors of each product: PL² is P·L², not (PL)²."""
        spelt = normalised = normalise(text)
        for each in reversed(names_in(normalised)):
            if factors := self.products.get(_name(each)):
                spelt = spelt[: each.start("name")] + _side_by_side(factors) + spelt[each.end() :]
        return text if spelt == normalised else spelt

    def refuse_words(self, text: str) -> None:
        """Refuse "intensity q" and "w per metre", in which English would be multiplied in."""
        text = normalise(text)
        for each in names_in(text):
            word = each["name"]
            if word in self._whole or word in self.products:
                continue
            if word.lower() in _NO_SIZES:
                raise InputError(
                    f"'{word}' is no size. Give a number or a symbol, or for a member that does "
                    "not deform, make it rigid."
                )
            if is_english(word) and word not in self._texts and _stands_apart(each):
                raise InputError(
                    f"In '{text}', '{word}' is a word and not a symbol. Leave it out, or if it is "
                    "a symbol, join it to the rest with *."
                )

    @property
    def unsplit(self) -> list[str]:
        """The names that are one symbol only for want of another reading."""
        return sorted(self._written - self._whole - self.products.keys())

    def notes(self) -> list[str]:
        """A sentence for each name that is one symbol but could be a product."""
        return [
            f"{name} is taken as one symbol. For a product, write {'*'.join(name)}."
            for name in self.unsplit
            if name.isalpha() and not is_word(name) and _could_be_product(name, self._used)
        ]


def is_english(name: str) -> bool:
    """Whether a name looks like a word: lower case, with a vowel, and no Greek letter."""
    is_short_word = name in ("of", "at", "on", "in", "to", "is", "by", "or", "as", "an", "up", "so")
    looks_like_one = bool(re.fullmatch("[A-Za-z][a-z]{2,}", name) and re.search("[aeiouy]", name))
    return (is_short_word or looks_like_one) and not is_word(name)


def _name(found: re.Match[str]) -> str:
    return symbol(found["name"]).name


def _side_by_side(factors: list[str]) -> str:
    """In brackets where a factor is also a unit's name, which may not follow a number."""
    return " ".join(f"({each})" if each in ("m", "N", "K", "J") else each for each in factors)


def _stands_apart(found: re.Match[str]) -> bool:
    before, after = found.string[: found.start("name")], found.string[found.end() :]
    return bool(re.search(r"[\w)] $", before) or re.match(r" [\w(]", after))


def _could_be_product(name: str, used: Collection[str]) -> bool:
    return not is_english(name) and any(letter in used for letter in name)
