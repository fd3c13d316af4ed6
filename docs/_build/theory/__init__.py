"""The theory pages: derivations that SymPy checks, and figures that the library computes."""

from .derivation import DerivationError
from .page import PAGES, render

__all__ = ["PAGES", "DerivationError", "render"]
