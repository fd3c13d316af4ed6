"""Physical dimensions, as powers of force, length, time and temperature."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction

Power = int | Fraction


@dataclass(frozen=True)
class Dimension:
    """Force is a base, as it is for an engineer: a mass is force × time² / length."""

    force: Power = 0
    length: Power = 0
    time: Power = 0
    temperature: Power = 0

    @property
    def powers(self) -> tuple[Power, ...]:
        return (self.force, self.length, self.time, self.temperature)

    def __mul__(self, other: Dimension) -> Dimension:
        return Dimension(*(a + b for a, b in zip(self.powers, other.powers, strict=True)))

    def __truediv__(self, other: Dimension) -> Dimension:
        return self * other**-1

    def __pow__(self, power: Power) -> Dimension:
        return Dimension(*(each * power for each in self.powers))

    @property
    def unit(self) -> str:
        """The SI unit, as text that reads back."""
        if self == STRESS:
            return "Pa"
        bases = list(zip(("N", "m", "s", "K"), self.powers, strict=True))
        above = "·".join(_raised(base, power) for base, power in bases if power > 0)
        below = "".join("/" + _raised(base, -power) for base, power in bases if power < 0)
        return (above or "1") + below if below else above

    def __str__(self) -> str:
        return _NAMES.get(self, f"a quantity in {self.unit}")


def _raised(base: str, power: Power) -> str:
    return base + {1: "", 2: "²", 3: "³", 4: "⁴"}.get(power, f"^{power}")  # type: ignore[arg-type]


NONE = ANGLE = Dimension()
FORCE = Dimension(force=1)
LENGTH = Dimension(length=1)
TIME = Dimension(time=1)
TEMPERATURE = Dimension(temperature=1)
AREA = LENGTH**2
SECOND_MOMENT = LENGTH**4
MOMENT = ENERGY = FORCE * LENGTH
STRESS = FORCE / AREA
STIFFNESS = FORCE / LENGTH
ACCELERATION = LENGTH / TIME**2
MASS = FORCE / ACCELERATION

_NAMES = {
    NONE: "a pure number or an angle",
    FORCE: "a force",
    LENGTH: "a length",
    TEMPERATURE: "a change of temperature",
    AREA: "an area",
    SECOND_MOMENT: "a second moment of area",
    MOMENT: "a moment or an energy",
    STRESS: "a stress or a modulus",
    STIFFNESS: "a force per length",
    MASS: "a mass",
}
