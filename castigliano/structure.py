"""The structure that a user describes and solves."""

from collections.abc import Iterable

from castigliano.analysis.elements import EFFECTS
from castigliano.analysis.solver import solver_for
from castigliano.errors import InputError, suggestion
from castigliano.model.description import Description
from castigliano.solution import Solution


class Structure(Description):
    """Nodes, members, supports and loads, in the plane or in space.

    A value is a number, a SymPy expression, a pint quantity, or text such as "16 kN" or "P*L/4".

    Examples:
        >>> s = cg.Structure()
        >>> s.node("A", 0, 0)
        >>> s.node("B", "L", 0)
        >>> s.beam("A", "B", E="E", I="I")
        >>> s.support("A", "fixed")
        >>> s.force("B", y="-P")
        >>> print(s.solve().displacement("B", "-y"))
        PL³/3EI
    """

    def solve(self, effects: Iterable[str] | None = None, exact: bool | None = None) -> Solution:
        """Solve the structure as it stands now.

        Args:
            effects: Which of "axial", "bending", "shear" and "torsion" to count in beams and
                arcs. By default: bending, torsion, and axial where the area is known. Bars and
                springs always count.
            exact: By default a model with symbols is solved exactly, and one without in floating
                point. `False` puts in the given values first.

        Examples:
            >>> cantilever().solve(effects=["bending"]).redundancy
            0
        """
        if effects is not None:
            effects = (
                tuple(effects)
                if isinstance(effects, Iterable) and not isinstance(effects, str)
                else (effects,)
            )
            for effect in effects:
                if effect not in EFFECTS:
                    raise InputError(
                        f"There is no effect {effect!r}. {suggestion(effect, EFFECTS)}"
                    )
        if not self._nodes:
            raise InputError("The structure is empty. Add nodes, members and supports first.")
        return Solution(solver_for(self._freeze(), effects, exact))
