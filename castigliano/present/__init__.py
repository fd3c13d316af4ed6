"""Formulas and workings, set out for a reader. Nothing here computes mechanics."""
