"""The standard shapes. Torsion of those that are not round follows the usual handbook table."""

from sympy import Expr, Max, Min, Rational, S, pi, sqrt

from castigliano.errors import InputError
from castigliano.sections.profile import Band, Profile, y
from castigliano.sections.section import Section, Size
from castigliano.values import AREA, LENGTH, Value, exact, read
from castigliano.values.arguments import magnitudes, require_positive


def circle(diameter: Value) -> Section:
    """A solid round bar.

    Examples:
        >>> circle("d").Iz
        pi*d**4/64
    """
    sizes, (d,) = _read("circle", diameter=diameter)
    I, profile = pi * d**4 / 64, Profile(_oval, (d, d))
    return Section("circle", pi * d**2 / 4, I, I, 2 * I, 4 * I / d, sizes, (), profile, profile)


def tube(outer: Value, inner: Value) -> Section:
    """A round tube of any wall, from its outer and inner diameters.

    Examples:
        >>> tube(4, 2).A
        3*pi
    """
    sizes, (D, d) = _read("tube", outer=outer, inner=inner)
    refusal = "A tube's inner diameter must be less than its outer one. Give the outer first."
    if d == D:
        raise InputError(refusal)
    A, I, profile = pi * (D**2 - d**2) / 4, pi * (D**4 - d**4) / 64, Profile(_ring, (D, d))
    return Section("tube", A, I, I, 2 * I, 4 * I / D, sizes, ((D - d, refusal),), profile, profile)


def rectangle(width: Value, depth: Value) -> Section:
    """A solid rectangle. Its torsion properties are fits to Saint-Venant's series.

    Examples:
        >>> rectangle("b", "h").Iz
        b*h**3/12
        >>> round(float(rectangle(2, 2).J), 4)
        2.2533
    """
    sizes, (w, h) = _read("rectangle", width=width, depth=depth)
    a, b = Max(w, h) / 2, Min(w, h) / 2
    J = a * b**3 * (Rational(16, 3) - Rational("3.36") * b / a * (1 - b**4 / (12 * a**4)))
    modulus = 8 * a**2 * b**2 / (3 * a + Rational("1.8") * b)
    profiles = Profile(_block, (w, h)), Profile(_block, (h, w))
    Iy, Iz = h * w**3 / 12, w * h**3 / 12
    return Section("rectangle", w * h, Iy, Iz, J, modulus, sizes, (), *profiles)


def square_tube(side: Value, thickness: Value) -> Section:
    """A square tube with sharp corners, from its outer side and its wall.

    Torsion is that of a thin wall, which errs on the flexible side. It is None for a wall
    known to be thicker than a fifth of the side.

    Examples:
        >>> box = square_tube(10, 1)
        >>> box.A, box.J
        (36, 729)
    """
    sizes, (d, t) = _read("square tube", side=side, thickness=thickness)
    hole = d - 2 * t
    fits = ((hole, "A square tube's wall is at most half its side. Give the side first."),)
    A, I, profile = d**2 - hole**2, (d**4 - hole**4) / 12, Profile(_flanged, (d, d, t, 2 * t))
    thick = (5 * t - d).is_positive
    J, modulus = (None, None) if thick else (t * (d - t) ** 3, 2 * t * (d - t) ** 2)
    return Section("square tube", A, I, I, J, modulus, sizes, fits, profile, profile, d - 5 * t)


def ellipse(width: Value, depth: Value) -> Section:
    """A solid ellipse, from its whole axes.

    Examples:
        >>> ellipse("2a", "2b").J
        pi*a**3*b**3/(a**2 + b**2)
    """
    sizes, (w, h) = _read("ellipse", width=width, depth=depth)
    a, b = w / 2, h / 2
    A, J = pi * a * b, pi * a**3 * b**3 / (a**2 + b**2)
    profiles = Profile(_oval, (w, h)), Profile(_oval, (h, w))
    Iy, Iz = A * a**2 / 4, A * b**2 / 4
    return Section("ellipse", A, Iy, Iz, J, A * Min(a, b) / 2, sizes, (), *profiles)


def equilateral_triangle(side: Value) -> Section:
    """A solid equilateral triangle, with its apex along local y.

    Examples:
        >>> equilateral_triangle("a").J
        sqrt(3)*a**4/80
    """
    sizes, (a,) = _read("triangle", side=side)
    A, I, J = sqrt(3) * a**2 / 4, sqrt(3) * a**4 / 96, sqrt(3) * a**4 / 80
    h = sqrt(3) * a / 2
    profiles = Profile(_wedge, (a, h)), Profile(_diamond, (h, a))
    return Section("equilateral triangle", A, I, I, J, a**3 / 20, sizes, (), *profiles)


def thin_tube(enclosed_area: Value, perimeter: Value, thickness: Value) -> Section:
    """Any thin closed tube of one thickness, from the middle line of its wall.

    With no outline it has an area and torsion properties, but no second moments.

    Examples:
        >>> thin_tube("pi*r^2", "2*pi*r", "t").J
        2*pi*r**3*t
    """
    sizes, (inside, U, t) = _read(
        "thin tube", enclosed_area=enclosed_area, perimeter=perimeter, thickness=thickness
    )
    # A circle encloses the most. The 2 % leaves room for a circle's rounded figures.
    most = Rational(102, 100) * U**2 / (4 * pi)
    fits = (
        (most - inside, "No tube of that perimeter encloses so much. Give the area first."),
        (4 * inside - U * t, "The wall would fill the thin tube. Check its thickness."),
    )
    J, modulus = 4 * inside**2 * t / U, 2 * inside * t
    return Section("thin tube", U * t, None, None, J, modulus, sizes, fits)


def i_section(width: Value, depth: Value, flange: Value, web: Value) -> Section:
    """An I with equal flanges and no fillets; `flange` and `web` are thicknesses.

    Torsion is that of three thin strips that are free to warp.

    Examples:
        >>> i_section(width=10, depth=20, flange=2, web=1).A
        56
    """
    sizes, (b, d, tf, tw) = _read("I-section", width=width, depth=depth, flange=flange, web=web)
    clear = d - 2 * tf
    fits = (
        (clear, "An I-section's two flanges are thicker than its depth. Check flange and depth."),
        (b - tw, "An I-section's web is thicker than its width. Check web and width."),
    )
    A, J = 2 * b * tf + clear * tw, (2 * b * tf**3 + clear * tw**3) / 3
    Iy, Iz = (2 * tf * b**3 + clear * tw**3) / 12, (b * d**3 - (b - tw) * clear**3) / 12
    profiles = Profile(_flanged, (b, d, tf, tw)), Profile(_flanged, (2 * tf, b, (b - tw) / 2, d))
    return Section("I-section", A, Iy, Iz, J, J / Max(tf, tw), sizes, fits, *profiles)


def _read(shape: str, **values: Value) -> tuple[tuple[Size, ...], list[Expr]]:
    sizes = []
    for name, value in values.items():
        due = AREA if name == "enclosed_area" else LENGTH
        what = f"the {shape}'s {name.replace('_', ' ')}"
        size = read(value, due, what)
        require_positive(exact(size.magnitude), what)
        sizes.append((what, size, due))
    return tuple(sizes), magnitudes(*sizes)


def _block(width: Expr, depth: Expr) -> list[Band]:
    return [Band(S.Zero, depth / 2, width)]


def _oval(width: Expr, depth: Expr) -> list[Band]:
    return [Band(S.Zero, depth / 2, _chord(depth) * width / depth)]


def _ring(outer: Expr, inner: Expr) -> list[Band]:
    return [
        Band(S.Zero, inner / 2, _chord(outer) - _chord(inner)),
        Band(inner / 2, outer / 2, _chord(outer)),
    ]


def _flanged(width: Expr, depth: Expr, flange: Expr, web: Expr) -> list[Band]:
    return [Band(S.Zero, depth / 2 - flange, web), Band(depth / 2 - flange, depth / 2, width)]


def _wedge(base: Expr, depth: Expr) -> list[Band]:
    return [Band(-depth / 3, 2 * depth / 3, base * (Rational(2, 3) - y / depth))]


def _diamond(width: Expr, depth: Expr) -> list[Band]:
    return [Band(S.Zero, depth / 2, width * (1 - 2 * y / depth))]


def _chord(diameter: Expr) -> Expr:
    return 2 * sqrt(diameter**2 / 4 - y**2)
