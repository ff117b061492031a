"""Arguments, exit codes and streams."""

import argparse
import io
import os
import re
import sys
from collections.abc import Sequence

from .. import __version__
from ..model import MechanismError


def main(arguments: Sequence[str] | None = None) -> int:
    given = sys.argv[1:] if arguments is None else arguments
    # With a space before it, argparse takes "-30deg" for a value and not for an option.
    options = _parser().parse_args([re.sub(r"^(?=-[\d.])", " ", word) for word in given])
    if isinstance(sys.stdout, io.TextIOWrapper):
        # A pipe on Windows, or the C locale, would lose names and the formula's signs.
        sys.stdout.reconfigure(encoding="utf-8")
    # Late, so that --help needs no numpy.
    from .analyze import analyze

    try:
        analyze(options)
        sys.stdout.flush()
    except MechanismError as error:
        print(f"tmm: error: {error}", file=sys.stderr)
        return 2
    except BrokenPipeError:
        # The reader, such as `head`, has all it wants; keep Python from flushing again at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="tmm", description="Theory of machines and mechanisms.")
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    purpose = "structure, motion and forces of a mechanism"
    analyze = commands.add_parser("analyze", help=purpose, description=f"Find the {purpose}.")
    analyze.add_argument("file", metavar="FILE", help="a mechanism file (.toml)")
    where = analyze.add_mutually_exclusive_group()
    where.add_argument(
        "--steps", type=int, metavar="N", help="equal steps over the run (default: 360)"
    )
    where.add_argument(
        "--at",
        action="extend",
        nargs="+",
        metavar="VALUE",
        help='positions of the first driver: degrees, metres, or with a unit, as in "30 mm"',
    )
    analyze.add_argument("--json", action="store_true", help="print the whole result as JSON")
    analyze.add_argument("-o", "--output", metavar="OUT", help="write the table to a .csv or .json")
    return parser
