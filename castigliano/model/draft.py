"""The draft has moved up a layer."""

from importlib import import_module
from typing import Any

Draft: Any = import_module("castigliano.draft").Draft
