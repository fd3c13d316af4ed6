"""`make bench`: our time beside a peer's, as Markdown tables."""

import json
import math
import subprocess
import sys
from functools import cache
from statistics import median

RUNS = 5
PATIENCE = 60  # seconds, after which a peer is stopped and not tried again

# problem, peer, how many times faster we must be
RACES = [
    ("cantilever", "Beam", 10),
    ("propped cantilever", "Beam", 10),
    ("2 equal spans", "Beam", 3),
    ("20 equal spans", "Beam", 3),
    ("4 different spans", "Beam", 10),
    ("Pratt truss, 21 bars", "Truss", 20),
    ("Pratt truss, 101 bars", "Truss", 20),
    ("frame, 30 × 30 bays", "PyNite", 5),
    ("frame, 30 × 30 bays", "anaStruct", None),
    ("uneven frame, 30 × 30 bays", "PyNite", None),
]
GROWTH = [
    ("20 equal spans", "200 equal spans"),
    ("Pratt truss, 101 bars", "Pratt truss, 1001 bars"),
    ("frame, 30 × 30 bays", "frame, 95 × 95 bays"),
]


def run(problem, solver):
    command = [sys.executable, "-m", "tests.speed.once", problem, solver]
    return json.loads(
        subprocess.run(command, stdout=subprocess.PIPE, check=True, timeout=PATIENCE).stdout
    )


@cache
def measure(problem, solver="ours"):
    """The median of several fresh processes, or None if it outlasts our patience."""
    try:
        runs = [run(problem, solver) for _ in range(RUNS)]
    except subprocess.TimeoutExpired:
        return None
    return runs[0] | {key: median(each[key] for each in runs) for key in ("seconds", "megabytes")}


def row(*cells):
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def header(*cells):
    print()
    row(*cells)
    row(*["---"] * len(cells))


def race(problem, peer, target):
    ours, theirs = measure(problem), measure(problem, peer)
    if theirs:
        for mine, other in zip(ours["answers"], theirs["answers"], strict=False):
            if not math.isclose(mine, other, rel_tol=1e-8, abs_tol=1e-12):
                sys.exit(f"{problem}: we give {mine}, and {peer} gives {other}.")
    seconds, over = (theirs["seconds"], "") if theirs else (PATIENCE, "over ")
    ratio = seconds / ours["seconds"]
    verdict = f"{target}×: {'met' if ratio >= target else 'missed'}" if target else "none"
    row(
        problem,
        f"{ours['seconds']:.3g} s",
        peer,
        f"{over}{seconds:.3g} s",
        f"{over}{ratio:.1f}×",
        verdict,
    )


def main():
    header("Problem", "Ours", "Peer", "Its time", "Faster by", "Target")
    for each in RACES:
        race(*each)
    header("From", "To", "Time there", "Time (at most 25×)", "Memory (at most 15×)", "Peak")
    for names in GROWTH:
        small, large = map(measure, names)
        time, memory = (f"{large[key] / small[key]:.1f}×" for key in ("seconds", "megabytes"))
        row(*names, f"{large['seconds']:.3g} s", time, memory, f"{large['megabytes']:.0f} MB")
    header("Problem", "Ours", "Target")
    row(
        "symbolic frame, 2 × 2 bays",
        f"{measure('symbolic frame, 2 × 2 bays')['seconds']:.3g} s",
        "about 1 s",
    )
    ours, sympy = (measure("import", each)["seconds"] for each in ("ours", "sympy"))
    row("import", f"{ours:.3g} s, {ours / sympy:.2f}× SymPy's", "at most 1.3×")


if __name__ == "__main__":
    main()
