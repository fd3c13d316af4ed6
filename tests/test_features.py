"""The specification: every scenario of every file under features/, run by pytest-bdd."""

from pathlib import Path

from tests.bind import bind

bind(Path(__file__).parents[1] / "features", globals())
