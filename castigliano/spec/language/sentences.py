"""Reads a statement or the name of a quantity, or says which of its words it could not."""

from collections.abc import Callable, Sequence
from difflib import get_close_matches
from functools import lru_cache
from itertools import islice, product

from castigliano.errors import InputError
from castigliano.spec.language.clauses import Clause, clauses_of
from castigliano.spec.language.matcher import Phrase
from castigliano.spec.language.phrases import EFFECT, GRAMMAR, QUESTION, STATEMENT
from castigliano.spec.language.tokens import Names, tokens_of
from castigliano.spec.language.words import GLUE, NEGATIONS, SYNONYMS

WORDS = sorted({*GRAMMAR.words, *SYNONYMS, *GLUE} - {",", "="})
_VERDICTS = {"count", "neglect", "significant", "inextensible", "account"}


class Unread(InputError):
    """Some words fit no phrase."""

    def __init__(self, phrases: Sequence[Phrase] = ()) -> None:
        self.stray = [each.text for each in phrases if not each.kind]
        known = [x.text for x in phrases if x.kind not in ("", "plain", "break", "energy")]
        quoted = ", ".join(f'"{each}"' for each in self.stray[:6])
        understood = f" Understood: {' · '.join(known)[:200]}." if known else ""
        super().__init__(
            f"Unknown step: {quoted} {'are' if self.stray[1:] else 'is'} not understood.{understood}"
        )


def phrases_of(text: str, kinds: Sequence[str], names: Names) -> list[Phrase]:
    """With the problem's own names as names; and its symbols too, if words will not do."""
    attempts = dict.fromkeys([names._replace(symbols=frozenset()), Names(), names])
    readings = []
    for each in attempts:
        readings.append(GRAMMAR.phrases(text, tokens_of(text, GRAMMAR.words, each), kinds))
        if all(phrase.kind for phrase in readings[-1]):
            return readings[-1]
    raise Unread(readings[0])


@lru_cache(maxsize=4096)
def statement(text: str, names: Names) -> list[Phrase]:
    """Its phrases. One that says which energies count has phrases of its own."""
    keys = {each.key for each in tokens_of(text, GRAMMAR.words, names)}
    is_of_effects = keys & _VERDICTS or ("only" in keys and keys & {"bending", "torsion", "shear"})
    phrases = phrases_of(text, EFFECT if is_of_effects else STATEMENT, names)
    if is_of_effects and not any(each.kind == "effect" for each in phrases):
        raise InputError("Say which energy is meant: axial, bending, shear or torsion.")
    if not is_of_effects and not clauses_of(phrases):
        raise InputError("Unknown step: it states no member, support, load or value.")
    return phrases


@lru_cache(maxsize=4096)
def question(text: str, names: Names) -> Clause:
    phrases = [
        x for x in phrases_of(text, QUESTION, names) if x.kind != "break" and x.name != "plain"
    ]
    clause = Clause("question", phrases)
    measures = clause.all("measure") or clause.all("direction", "tension", "compression")
    if len(measures) != 1:
        named = " and ".join(f'"{each.text}"' for each in measures)
        raise InputError(
            f"Ask for one quantity at a time, not {named}."
            if measures
            else "Unknown step: say what is asked for, such as a deflection, a reaction, a force or an energy."
        )
    return clause


def respelt(
    text: str, stray: Sequence[str], is_step: Callable[[str], bool], more: Sequence[str] = ()
) -> str:
    """The step with each stray word put right, if some near word makes sense of it."""
    words = [each for each in dict.fromkeys(stray) if each.isalpha() and each[2:]][:4]
    choices = [
        get_close_matches(x.lower(), [*WORDS, *more], n=4, cutoff=0.66) or [x] for x in words
    ]
    for choice in islice(product(*choices), 24) if words else ():
        mended = _replaced(text, dict(zip(words, choice, strict=True)))
        if mended != text and not NEGATIONS.intersection(words) and is_step(mended):
            return mended
    return ""


def trimmed(text: str, stray: Sequence[str], is_step: Callable[[str], bool]) -> str:
    """The step without a few stray words, unless they would change its sense."""
    are_words = all(x.isalpha() and x.lower() not in NEGATIONS for x in stray)
    mended = _replaced(text, dict.fromkeys(stray, ""))
    return mended if 0 < len(stray) <= 3 and are_words and is_step(mended) else ""


def _replaced(text: str, words: dict[str, str]) -> str:
    pieces = (
        words.get(bare := each.strip(",."), bare) + each[len(bare) :] * (each[0] not in ",.")
        for each in text.split()
    )
    return " ".join(each for each in pieces if each.strip(",")).replace(" ,", ",")


def completions(text: str) -> list[str]:
    """The words that may come next in a step, or that may finish its last word."""
    head, _, begun = text.lstrip().rpartition(" ")
    tokens = tokens_of(head, GRAMMAR.words, Names())[-12:]
    kinds = QUESTION if head.lower().startswith(("the ", "find")) else STATEMENT
    lemmas = [x for x in GRAMMAR.next_words(tokens, kinds) if x.isalpha()]
    spelt = {"up": "upward", "down": "downward", "carry": "carries", "count": "counted"}
    likely = [spelt.get(each, each) for each in lemmas]
    words = [*likely, *WORDS] if begun else likely[:40]
    return [x for x in dict.fromkeys(words) if x.startswith(begun.lower()) and x != begun][:40]
