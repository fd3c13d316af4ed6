"""The steps of the specification, and names that every docstring's example may use."""

import pytest

import castigliano as cg

pytest_plugins = ["castigliano.bdd"]


def two_nodes() -> cg.Structure:
    structure = cg.Structure()
    structure.node("A", 0, 0)
    structure.node("B", "L", 0)
    return structure


def cantilever() -> cg.Structure:
    structure = two_nodes()
    structure.beam("A", "B", E="E", I="I")
    structure.support("A", "fixed")
    structure.force("B", y="-P")
    return structure


@pytest.fixture(autouse=True, scope="session")
def _example_names(doctest_namespace: dict[str, object]) -> None:
    doctest_namespace.update(cg=cg, two_nodes=two_nodes, cantilever=cantilever)
