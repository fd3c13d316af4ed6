"""Keeps `import castigliano` about as quick as `import sympy`."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused() -> Iterator[None]:
    """Importing makes many objects and no garbage, so searching them for some is wasted time."""
    if not gc.isenabled() or gc.get_freeze_count():  # the program has its own arrangements
        yield
        return
    gc.disable()
    try:
        yield
    finally:
        # These two move the new objects to the oldest generation without a search.
        gc.freeze()
        gc.unfreeze()
        gc.enable()
