"""Castigliano's method. Start at `method`, which reads as its four steps."""
