"""Why a page is not published."""


class DerivationError(Exception):
    """An equation on a theory page cannot be read, or does not hold."""


class FalseEquation(DerivationError):
    """It was read, and it does not hold."""
