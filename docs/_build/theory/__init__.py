"""The theory pages: derivations that SymPy checks, and figures that the library computes."""

from .book import PAGES
from .errors import DerivationError
from .page import render, rests_on

__all__ = ["PAGES", "DerivationError", "render", "rests_on"]
