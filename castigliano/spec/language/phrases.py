"""Every kind of phrase, each written once. A sentence is any of them, in any order.

Templates use the thesaurus's first words, and leave out such words as "the", "of" and "acts".
"""

from castigliano.spec.language.matcher import Grammar

_MEMBERS = {
    "noun": {
        "propped": "prop cantilever",
        "helix": "[(close|closely|open) coil] (helix|coil) [compression|tension] spring"
        "| (close|closely) coil spring",
        "quadrant": "quadrant | quarter (circle|ring|arc)",
        "semicircle": "semicircle | (half|semi) (circle|ring)",
        "parabola": "parabola",
        "curve": "curve",
        "arc": "arc | circle arc | curved",
        "portal": "[rectangle] portal",
        "span": "span | spans | segment",
        "overhang": "overhang [end]",
        **{
            each: each
            for each in """cantilever beam column shaft arm tube bar rod wire strut spring member
            frame truss structure ring arch""".split()  # noqa: SIM905
        },
    },
    "scope": {"each": "each [{count}]", "whole": "whole | total", "other": "other | remaining"},
    "material": {
        "steel": "[mild|stainless|structural] steel",
        "aluminium": "aluminium [alloy]",
        **{each: each for each in ("timber", "copper", "brass", "bronze", "concrete", "iron")},
    },
    "lie": {"horizontal": "horizontal | level", "vertical": "vertical"},
    "side": {each: f"{each} [hand]" for each in ("left", "right", "top", "bottom")}
    | {"first": "first", "second": "second", "last": "last"},
    "part": {
        "ends": "[{noun}] [go] (from {a:node} to {b:node} | between {a:node} and {b:node})",
        "named": "[{scope}] [{lie}] [{material}] ([{noun}] [{also:noun}]|section) {names}",
        "diameter": "[{lie}] diameter [{names}]",
        "noun": "[{scope}|{count}] [{side}] [{lie}] [{material}] {noun} [{also:noun}]",
        "whole": "(whole|total) length [{part}]",
    },
    "value": {"value": "{symbol} = {term} | {term}"},
    "key": {
        "EI": "(flexural|bending) (rigidity|stiffness) | rigidity",
        "EA": "axial (rigidity|stiffness)",
        "GJ": "torsion (rigidity|stiffness)",
        "G": "(shear|rigidity) modulus | modulus (rigidity|shear|elasticity in shear)",
        "Z": "[elasticity] section modulus",
        "E": "[young|elasticity] modulus | modulus elasticity",
        "J": "polar [second] moment [area|inertia] | torsion constant",
        "I": "second moment [area] | [area] moment inertia | inertia",
        "A": "[cross] [section|sectional] area | cross section",
        "nu": "poisson [ratio]",
        "alpha": "[linear] [temperature] (elongation coefficient|coefficient [linear] "
        "[temperature] elongation|coefficient)",
        "shear_factor": "[shear] (form|shape|correction) (factor|coefficient) | shear factor",
        "k": "[spring] stiffness | spring (constant|modulus)",
        "c": "[maximum|outer] fibre distance | distance to [maximum|outer] fibre",
        "specific_weight": "(specific|unit) weight | weight density",
        "density": "[mass] density",
        "yield": "yield (stress|strength|point) | elasticity limit",
        "coil_radius": "[mean] coil radius",
        "coil_diameter": "[mean] coil diameter | mean diameter",
        "turns": "number [active] (coil|turn)",
        "pitch": "(helix|pitch) angle",
        "inner_width": "(inner|bottom) width",
        "outer_width": "(outer|top) width",
        "outer": "outer diameter | outer",
        "inner": "inner diameter | inner",
        "outer_radius": "outer radius",
        "inner_radius": "inner radius",
        "diameter": "[wire] diameter",
        "radius": "[mean|centreline|centroidal] radius [curvature]",
        "flange": "flange [thickness]",
        "web": "(web|stem) [thickness]",
        "thickness": "[root] thickness",
        "width": "[flange] width",
        "depth": "[whole] depth",
        "side": "side [length]",
        "rise": "[centre] rise",
        "height": "height",
        "length": "[total|whole] length | [clear|effective|total] span [length]",
        "sweep": "[included|subtended|centre] angle | sweep",
    },
    "adjective": {
        "length": "long",
        "width": "wide",
        "depth": "deep",
        "thickness": "thick",
        "side": "square",
    },
    "property": {
        "spans": "[{count}] [constant] (spans|span spans) {terms} [long] [{each:scope}]"
        "| {count} [constant] (spans|span) [each] [length] {value} [{each:scope}] | spans each {value}",
        "sizes": "{width:term} [wide] by {depth:term} [deep]",
        "keyed": "{key} [{part}] [constant to] {value} | {quantity} [in] {key}"
        "| {key} {symbol} {quantity} | {symbol} in {key}",
        "sized": "{value} {key:adjective}",
        "turns": "{value} [active] (coil|turn)",
        "bare": "{key} [{part}] (constant|uniform)",
        "assigned": "{symbol} = [{second:symbol} =] [{third:symbol} =] {term}"
        "| {symbol:rigidity} is {term} | {symbol:letter} is {term:quantity}",
        "constant": "{symbol} (constant|uniform) | (constant|uniform) {symbol:rigidity}",
        "secant": "(I|inertia|second moment area|moment inertia) vary secant [slope]",
        "center": "(centre|about) [at] ({point}|{node})",
        "through": "[passing|passes] through ({point}|{node})",
        "up": "up vector {point}",
        "name": "(named|called) {symbol}",
        "trace": "(over|for) {symbol} from {start:term} to {end:term}",
    },
    "shape": {
        "rectangular_tube": "rectangle tube | tube rectangle | box",
        "square_tube": "square tube | tube square",
        "i_section": "{symbol} section",
        "tee": "tee",
        "inverted_tee": "inverted (tee|{symbol} section)",
        "equilateral_triangle": "equilateral triangle",
        "tube": "tube circle | circle tube",
        **{x: x for x in ("circle", "rectangle", "square", "ellipse", "trapezoid")},
    },
    "trait": {
        "rigid": "[perfectly] rigid | infinitely (stiff|rigid)",
        "thick": "thick | sharply curved",
        "truss": "pin (node|jointed|connect|ended)",
        "continuous": "continuous",
        "stepped": "stepped | compound | composite",
        "elbow": "{symbol} shaped | right (angle|angled)",
        "inline": "(continues|continuing) [in constant (line|direction)] | in (line|series)"
        "| in constant line | collinear | end to end",
        "hangs": "hang",
        "stands": "(stands|standing) [on ground]",
        "two": "{count} (hinge|pin)",
        "metres": "[coordinates|dimensions] in ({unit}|{spelt})",
        "vary": "vary [linear]",
    },
    "spelt": {"m": "metre", "mm": "millimetre | millimeter", "ft": "bottom", "in": "inch | inches"},
    "plain": {
        "plain": "is | = | with | go | constant | uniform | straight | slender | thin | light | weightless"
        "| massless | prismatic | solid | elasticity | linear | homogeneous | symmetric"
        "| symmetrical | [cross] section | across | material | plane | in vertical plane | together"
        "| magnitude | value | gradually | point | concentrated | respectively | externally"
        "| initially | unstressed | additional | further | small | then | each"
    },
}

_PLACES = {
    "which": {
        "free": "free | unsupported",
        "fixed": "fixed | built in",
        "pin": "pin | hinge",
        "roller": "roller | prop",
        "loaded": "load",
        "other": "other | far | opposite",
        "one": "{count}",
        **{each: f"{each} [hand]" for each in ("left", "right", "top", "bottom")},
    },
    "end": {"free": "tip", "fixed": "root", "top": "top", "bottom": "bottom", "other": "other"},
    "way": {
        "left": "left",
        "right": "right",
        "up": "above | [vertical] (above|up from)",
        "down": "below | [vertical] (below|down from|under)",
    },
    "spot": {
        "between": "(halfway|midpoint) between {a:node} and {b:node}",
        "middle": "(midpoint|centre|mid (span|point|length|height)|halfway [along|up]) [point]"
        "[{node}] [{part}]",
        "crown": "(crown|highest point) [{node}] [{part}]",
        "quarter": "[{side}] quarter (span|point) [point] [{node}] [{part}] [from {origin:place}]",
        "thirds": "third point [{part}]",
        "ends": "[each|{count}] ends [{nodes}] [{part}] | each (end|support) [{nodes}] [{part}]",
        "end": "({which} (end|support) | {which:end}) [{node}] [{part}]",
        "distance": "[horizontal] [distance] {terms} [horizontal] [along {part}] (from|beyond) "
        "{origin:place} [(along|on|toward) ({part}|{toward:node})]"
        "| [distance] {symbol} = {term} from {origin:place} [(along|on) {part}]"
        "| [distance] {terms} along {part}",
        "offset": "[distance] {value} [horizontal|vertical] [to] {way} {origin:place}",
        "coordinate": "{symbol} = {term} [from {origin:place}]",
        "tip": "end {part} | end",
    },
    "place": {
        "named": "[node|point] {node} [,] [is] [on {part} [,]] [at] {spot}",
        "spot": "[point] {spot}",
        "nodes": "[{side}] [node|point|end|ends|section|bottom|support] {nodes}",
    },
    "target": {
        "place": "{place}",
        "load": "[point|concentrated] (load|weight|force|couple|mass) [point|node] [{term}] "
        "[at {node}] | point (application|impact) [load|force]",
    },
    "at": {"at": "(at|on|onto|to|under|over) [each] {target}"},
    "portion": {
        "half": "{side} half | half span",
        "middle": "(midpoint|centre) (half|third)",
        "length": "({side}|midpoint|centre) {value}",
    },
    "extent": {
        "part": "(on|over|along|across|in|for|to|onto) {part}",
        "length": "(on|over|along|across) [each] (length|span) [{part}]",
        "portion": "(on|over|along|across|for) {portion} [length|span] [{part}]",
        "range": "[on|over|along] (from {a:place} to {b:place} | between {a:place} and {b:place})",
        "reach": "(on|over|for) [length|distance] {value} [length] [starting] from {a:place}",
    },
    "position": {
        "point": "[node|point] {node} [at] [coordinates] {point}",
        "mark": "[node|point] {node} [,] on {part}",
    },
    "anchor": {"anchor": "[to|from|on|at] [rigid|fixed] (ceiling|ground|root) [at {node}]"},
}

_DIRECTIONS = {
    "sign": {"+": "positive", "-": "negative"},
    "datum": {"horizontal": "horizontal | {axis} [axis]", "vertical": "vertical"},
    "slant": {"above": "above", "below": "below", "to": "to | from"},
    "direction": {
        "angle": "[incline] [at] [angle] {angle} [{slant}] [positive] {datum} | incline at {angle}",
        "down": "[vertical] down | in down direction",
        "up": "[vertical] up | in up direction",
        "left": "[horizontal] [to|toward] left | from right to left",
        "right": "[horizontal] [to|toward] right | from left to right",
        "horizontal": "horizontal | in horizontal direction",
        "vertical": "vertical | in vertical direction",
        "axis": "(along|in|parallel to) [{sign}] {axis} [direction|axis] | {axis} [direction]",
        "freedom": "in {freedom}",
        "vector": "(along|in) [direction] {point}",
        "clockwise": "[in] clockwise [direction|sense]",
        "anticlockwise": "[in] (anticlockwise|(anti|counter) clockwise) [direction|sense]",
        "about": "about ([{sign}] {axis} [axis] | {point})",
        "axial": "axial | (along|about) [axial|own] axis [{part}] | in axial direction",
        "tension": "[in] tension | outward along axis",
        "compression": "[in] compression",
        "normal": "normal to {part}",
        "across": "(perpendicular|at right angle) [to [axis] {part}] | transverse",
        "toward": "toward {place}",
        "away": "away from {place}",
        "inward": "[radial] inward",
        "outward": "[radial] outward",
        "opposite": "[in] opposite [direction|sense]",
        "same": "in constant (direction|sense)",
        "load": "(in direction|along [line]) (load|force) [{term}]",
    },
}

_ACTIONS = {
    "support": {
        "spring": "[on|by] [{lie}|{turning}] (spring|elasticity) support"
        "| (on|by) [{lie}|{turning}] [linear|elasticity] spring | {turning} spring",
        "held": "held [in|against] {freedoms} | held along {point} | held [in] {lie} [direction]",
        "sloping": "[on] roller [support] on [incline|slope|plane] [plane|fibre] [incline] [at] "
        "{angle:term} [to horizontal]",
        "fixed": "[fully|rigid] (fixed|built (in|into)) [support] [(to|into|in) [rigid] root]"
        "| [rigid] (connect|weld) (to|into) [rigid] root | fixed (ended|fixed)",
        "ball": "ball node",
        "joint": "inner (hinge|pin) | (pin|hinge) (node|connection|connect) | pin to {part}",
        "pin": "[on|by] pin [support] | hinge support",
        "hinge": "[on|by] hinge",
        "roller": "[on|by] [rigid|smooth|simple] (roller|prop) [support] "
        "[on horizontal (ground|fibre|plane)]",
        "simple": "[on] simple [support] | [on] knife fibre [support]",
        "free": "free | unsupported",
        "rigid": "rigid (node|connect|connection|jointed) | [rigid] weld",
        "any": "[on] [rigid] [{count}] support",
    },
    "turning": {"turning": "rotation | torsion"},
    "load": {
        "varying": "[linear|uniform] (triangle|trapezoid|vary) [linear] [distributed] load",
        "distributed": "[uniform] (distributed|line) (load|force) | uniform [line] load | udl"
        "| [uniform] pressure | wind load",
        "own": "[under] own weight | dead weight",
        "torque": "torque | (twist|torsion) (moment|couple)",
        "couple": "[bending|end] (moment|couple)",
        "pull": "pull",
        "push": "push | thrust",
        "pair": "constant and opposite (force|load|pull)",
        "force": "(point|concentrated|end|tip) (load|force) | force",
        "weight": "weight | weighing | car | wagon",
        "mass": "mass | collar",
        "load": "load",
    },
    "manner": {
        "distributed": "per (unit (length|run|span)|metre [run|length]|length) | run | go length"
        "| [uniform] distributed",
        "plan": "on plan | per [unit|metre] (plan|horizontal) [length|span|projection]"
        "| (on|over) horizontal projection",
        "varying": "(vary|increase|decrease) [linear|uniform] | linear (vary|increase|decrease)"
        "| triangle",
        "peak": "maximum",
        "total": "total | in total",
        "central": "centre",
        "sudden": "sudden",
        "fall": "fall [simple] [from support]",
        "strike": "strike | moving",
    },
    "amount": {
        "height": "(from|through) [height|distance] {value} [above] | fall height {value}",
        "speed": "(at|moving at) [speed] {value:speed} | [at] speed {value}",
        "gravity": "gravity {value}",
        "by": "(by|through|from|to|magnitude) {value}",
    },
    "change": {
        "gradient": "temperature gradient",
        "heated": "heated | temperature [{part}] (increase|rise|change) "
        "| (increase|rise|change) [in] temperature",
        "cooled": "cooled | temperature [{part}] (decrease|fall) | (decrease|fall) [in] temperature",
        "long": "too long | long than (minimum|designed|intended)",
        "short": "too short | short than (minimum|designed|intended)",
        "settles": "settle",
        "moves": "move",
        "turns": "turn",
    },
    "link": {"link": "connect [{a:node} (to|and)] [{b:node}]"},
    "break": {"and": ", | and | but", "carry": "carry [to|by] | load by"},
}

_EFFECTS = {
    "effect": {
        "axial": "(axial|normal|direct) [force|load] | inextensible",
        "bending": "(bending|flexural) [moment]",
        "shear": "[transverse|direct] shear [force]",
        "torsion": "torsion | twist",
        "weight": "[own] weight [{part}] | mass {part} | friction | buckling",
    },
    "verdict": {
        "neglect": "[can|may|to] neglect | not [to] (count|significant)",
        "count": "[to] count | [take] into account | significant",
        "only": "only",
    },
    "energy": {
        "energy": "[strain] energy | deformation | deflection | effect | strain | due to | from"
        "| in | by | , | and | is | with | each | can | may | should | must | need | shortening"
    },
}

_QUESTIONS = {
    "measure": {
        "redundancy": "[degree] [gradually] redundancy",
        "impact": "(impact|dynamic [load]|magnification) factor",
        "complementary": "complementary [strain] energy",
        "energy": "[{cause}] [elasticity] [strain] energy [stored]",
        "reaction_torque": "(reaction|fixed|reactive|support|resisting) (torque|twist moment)"
        "| torque reaction",
        "reaction_moment": "(reaction|fixed [end]|reactive|support|root) (moment|couple)"
        "| moment reaction",
        "thrust": "thrust",
        "reaction": "[support|prop] reaction [force] | (prop|support) force | (force|load) (in|on) prop",
        "twist": "[angle] twist [angle]",
        "rotation": "[angle] rotation | slope | angular deflection",
        "separation": "separation | relative deflection",
        "growth": "(increase|change) [in] [length|distance|gap] | elongation | opening [gap]",
        "loss": "decrease [in] [length|distance|gap] | shortening | closing [gap]",
        "deflection": "deflection",
        "moment": "[bending|inner] moment",
        "shear": "[transverse] shear [force]",
        "torque": "[inner] torque | (torsion|twist) moment",
        "internal": "inner (force|moment) {symbol}",
        "force": "[axial|normal|inner|bar|member] force | [axial] load",
        "stress": "[{formula}] stress",
        "strain": "[normal|direct] strain",
        "stiffness": "[spring] stiffness",
    },
    "formula": {
        "von_mises": "von mises | equivalent",
        "principal": "principal",
        "max_shear": "tresca [shear] | combined shear",
        "torsion": "(torsion|twist) [shear]",
        "transverse_shear": "transverse shear",
        "shear": "shear",
        "bending": "bending [normal] | flexural",
        "axial": "axial | direct",
        "normal": "normal | combined",
    },
    "cause": {
        "effect": "[due to|from|in] ({effect}|{other}) [deformation]",
    },
    "other": {x: x for x in ("spring", "temperature", "misfit")} | {"settlement": "settle"},
    "qualifier": {
        "greatest": "maximum",
        "size": "magnitude | resultant value | value resultant",
        "total": "total | resultant | net",
        "place": "(place|position|location) maximum",
        "sagging": "sagging",
        "hogging": "hogging",
        "fibre": "[at|in|on] ({side}|{rim}) fibre | [at|in|on] {rim}",
        "just": "only [to] {side}",
        "component": "component",
        "plain": "is | with | value | stored | developed | induced | produced | carry [by] | by",
    },
    "rim": {"inner": "inner", "outer": "outer"},
}

GRAMMAR = Grammar(_MEMBERS | _PLACES | _DIRECTIONS | _ACTIONS | _EFFECTS | _QUESTIONS)

# What a sentence of each sort is made of. Of two phrases of one length, the earlier kind is meant.
STATEMENT = (
    "position break support change link part shape load manner trait anchor property at extent "
    "direction material place amount value plain"
).split()  # noqa: SIM905
EFFECT = ("verdict", "effect", "energy", "property", "extent", "part")
QUESTION = ("measure", "qualifier", "direction", "at", "extent", "part", "cause", "place", "break")
