"""The thesaurus. Templates are written in the first word of each line; the rest mean the same."""

_THESAURUS = """
is: are was were be been being remains
with: has have having had
and: & plus while whereas
carry: carries carrying carried subjected subject sustains bears bearing
each: every both all either respective
whole: entire full complete overall
beam: girder joist lintel plank rafter crossbeam strip board transom
column: stanchion post pole mast pillar pier leg upright
shaft: axle spindle
tube: pipe sleeve tubular hollow cylinder
rod: bolt
wire: cable rope string hanger cord tie suspender
strut: link brace diagonal chord
segment: portion part piece bay
arm: lever limb
frame: bracket bent crank cranked framed
structure: system assembly model
truss: framework
cantilever: cantilevered
overhang: overhanging
ring: hoop
semicircle: semicircular
quadrant: quadrantal
circle: circular round
rectangle: rectangular
triangle: triangular
trapezoid: trapezoidal trapezium
ellipse: elliptical elliptic
parabola: parabolic
helix: helical
coil: coiled
aluminium: aluminum
timber: wood wooden
node: joint corner apex vertex knee
centre: center centred centered central centrally centroid
midpoint: midspan middle midlength midheight
halfway: midway
tip: extremity
root: wall
top: upper head
bottom: lower base foot feet underside
left: leftward leftwards lefthand
right: rightward rightwards righthand
up: upward upwards
down: downward downwards
horizontal: horizontally
vertical: vertically
inward: inwards
outward: outwards
toward: towards
radial: radially
axial: axially longitudinal longitudinally
transverse: transversely lateral laterally sideways
normal: normally
perpendicular: perpendicularly
clockwise: cw
anticlockwise: counterclockwise ccw acw
incline: inclined sloping inclination
tension: tensile
compression: compressive
pull: pulls pulling pulled
push: pushes pushing pushed
under: beneath underneath
on: upon
across: throughout
fixed: clamped encastre encastré embedded fixing clamping fixity
pin: pinned
hinge: hinged pivot pivoted
roller: rocker
prop: propped
support: supported supporting rest resting rests
simple: simply freely
held: restrained guided constrained
rigid: rigidly undeformable
connect: connects connected connecting joins joining joined attached fastened linked anchored
weld: welded
hang: hangs hanging hung suspended
ceiling: roof
ground: floor foundation
settle: settles settled settlement sinks sink sinking subsides yields
move: moves moved displaced slips
turn: turns turned rotates rotate rotated
load: loaded loading
udl: ud
concentrated: single
distributed: spread
uniform: uniformly evenly
vary: varying varies varied variable uvl tapers tapering tapered
linear: linearly
increase: increases increasing increased rises rising raised grows gain
decrease: decreases decreasing decreased lowered reduced reduces reducing reduction
go: goes going runs running extends extending ranging spanning
spans: lengths
maximum: max greatest largest peak extreme
minimum: min least smallest required necessary
couple: couples
twist: twisting twists twisted
torsion: torsional
own: self
fall: falls falling fell drop drops dropped dropping released
strike: strikes striking struck hits hit impacts collides
sudden: suddenly
gradually: slowly statically gradual static
speed: velocity
moving: travelling traveling sliding
mass: block body
collar: stop
heated: warmed
temperature: thermal
long: longer
short: shorter
deep: high tall
thick: thicker
diameter: dia
outer: outside external
inner: inside internal bore
width: breadth
flexural: flexure
elasticity: elastic
young: young's youngs
poisson: poisson's poissons
constant: same identical common equal
count: counted include included includes including consider considered considering accounted
neglect: neglected neglecting ignore ignored ignoring negligible omitted disregarded excluded
significant: important
only: alone just
deformation: deformations distortion
deflection: displacement movement translation sag
deflect: deflects
rotation: rotational
elongation: extension lengthening stretch expansion
elongate: elongates lengthens
shortening: contraction
shorten: shortens contracts compresses
energy: energies
stored: absorbed
shear: shearing
resultant: absolute
magnitude: size intensity
redundancy: indeterminacy
stiffness: rate
centreline: centerline
fibre: fiber surface face edge
metre: meter
"""
SYNONYMS = {
    word: line.partition(":")[0]
    for line in _THESAURUS.strip().splitlines()
    for word in line.replace(":", "").split()
}

# Words that hold a sentence together, and never change what it says.
GLUE = frozenset(
    """
    the a an of its their it they them this these which that there also as whose where itself
    act acts acting applied applies exerted placed located positioned situated lies lie lying
    provided taken made fabricated manufactured directed measured formed
    """.split()  # noqa: SIM905
)
NUMERALS = {
    word: str(number)
    for number, word in enumerate(
        "zero one two three four five six seven eight nine ten eleven twelve".split()  # noqa: SIM905
    )
}
# Leaving one of these out would reverse the sense, so no message offers to.
NEGATIONS = frozenset({"not", "no", "never", "except", "without", "unless", "nor", "neither"})
