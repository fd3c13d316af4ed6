"""`python -m castigliano` is the `castigliano` command."""

from castigliano.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
