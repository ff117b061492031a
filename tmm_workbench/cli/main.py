"""Arguments, exit codes and streams."""

import argparse
import gc
import importlib
import io
import os
import re
import sys
from collections.abc import Sequence
from typing import Any

from .. import __version__
from ..languages import LANGUAGES, language, set_language, tr
from ..model import MechanismError


def run() -> int:
    """`main`, for a process that does nothing else."""
    # Our matrices are too small to gain from threads, which take long to start.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Start-up makes many objects and no garbage, and at the exit none need be sought.
    gc.set_threshold(100_000)
    try:
        return main()
    finally:
        gc.freeze()


def main(arguments: Sequence[str] | None = None) -> int:
    given = sys.argv[1:] if arguments is None else arguments
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            # A pipe on Windows, or the C locale, would lose names and the formula's signs.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    # First of all, since the help is in that language too.
    chosen, given = _language_parser().parse_known_args(given)
    if chosen.language not in (None, *LANGUAGES):
        print(
            f"tmm: error: language: '{chosen.language}' is unknown. Give en, ru or uk.",
            file=sys.stderr,
        )
        return 2
    set_language(chosen.language or language())
    # With a space before it, argparse takes "-30deg" for a value and not for an option.
    options = _parser().parse_args([re.sub(r"^(?=-[\d.])", " ", word) for word in given])
    # Late, so that --help needs no numpy.
    module = importlib.import_module(f".{options.runs_in}", __package__)
    try:
        getattr(module, options.command)(options)
        sys.stdout.flush()
    except MechanismError as error:
        print(tr("tmm: error: {error}", error=error), file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        # The reader, such as `head`, has all it wants; keep Python from flushing again at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return 0


def _language_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="tmm", add_help=False, allow_abbrev=False)
    parser.add_argument(
        "--language",
        default=os.environ.get("TMM_LANGUAGE") or None,
        metavar="CODE",
        help=tr("of messages and reports: en, ru or uk; default: TMM_LANGUAGE, or en"),
    )
    return parser


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="tmm",
        parents=[_language_parser()],
        description=tr("Theory of machines and mechanisms."),
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, module: str, purpose: str, files: Any = None) -> argparse.ArgumentParser:
        own = commands.add_parser(
            name, help=purpose, description=f"{purpose[0].upper()}{purpose[1:]}."
        )
        if files != 0:
            own.add_argument(
                "file", metavar="FILE", nargs=files, help=tr("a mechanism file (.toml)")
            )
        own.set_defaults(runs_in=module)
        return own

    _add_table_options(
        command("analyze", "analyze", tr("structure, motion and forces of a mechanism"))
    )
    strength = command(
        "strength", "strength", tr("the loads that size its pins, its links and its drive")
    )
    _add_table_options(strength)
    report = command("report", "draw", tr("the whole analysis with its plans, ready to print"))
    _add_positions(report, "+", tr("positions to draw the plans at"))
    report.add_argument(
        "-o", "--output", metavar="OUT", required=True, help=tr("a .pdf or .html file")
    )
    plans = command("plans", "draw", tr("plans of positions, velocities, accelerations and forces"))
    _add_positions(plans, 1, tr("the position to draw"))
    plans.add_argument(
        "--plan",
        action="append",
        default=[],
        metavar="NAME",
        help=tr("only this one; may be repeated"),
    )
    plans.add_argument(
        "-o", "--output", metavar="OUT", help=tr("a .svg or .pdf file; without it, list the plans")
    )
    _add_sweep_options(
        command("sweep", "sweep", tr("figures or curves for many values of its parameters"))
    )
    _add_balance_options(
        command("balance", "studies", tr("counterweights for a linkage, or a rotor's corrections"))
    )
    dynamics = command("dynamics", "studies", tr("the flywheel, the true motion and the run-up"))
    flywheel = dynamics.add_mutually_exclusive_group()
    flywheel.add_argument(
        "--fluctuation", metavar="SHARE", help=tr("find the flywheel for this, such as 0.05")
    )
    flywheel.add_argument(
        "--flywheel", metavar="INERTIA", help=tr("the motion with this one, in kg·m²")
    )
    _add_outputs(
        dynamics, tr("write the mechanism in its true motion (.toml), or a .csv, .xlsx or .json")
    )
    _add_inertia_options(
        command("inertia", "studies", tr("a link's inertia from a pendulum test"), "?")
    )
    _add_gear_options(
        command("gear", "gears", tr("a wheel's or a pair's geometry, also from calipers"), 0)
    )
    _add_planetary_options(
        command("planetary", "gears", tr("tooth counts for a planetary ratio"), 0)
    )
    return parser


def _add_sweep_options(sweep: argparse.ArgumentParser) -> None:
    sweep.epilog = tr("With no --vary, it lists the names that the file offers.")
    sweep.add_argument(
        "--vary",
        action="append",
        nargs="+",
        metavar=("NAME", "VALUE"),
        help=tr("a name, then values or FROM:TO:COUNT, as in crank 40mm:60mm:11; may be repeated"),
    )
    for option, purpose in (
        ("--figure", tr("such as way.s.stroke or reaction.peak")),
        ("--curve", tr("overlay this for all the designs, such as motor.effort")),
    ):
        sweep.add_argument(
            option, action="extend", nargs="+", default=[], metavar="NAME", help=purpose
        )
    sweep.add_argument(
        "--jobs", type=int, default=1, metavar="N", help=tr("processes to use (default: 1)")
    )
    _add_outputs(sweep, tr("write a .csv, .xlsx or .json table, or charts as .svg, .pdf or .png"))


def _add_gear_options(gear: argparse.ArgumentParser) -> None:
    gear.epilog = tr("Bare lengths are in millimetres.")
    gear.add_argument(
        "teeth", nargs="+", type=int, metavar="TEETH", help=tr("of one wheel, or of two")
    )
    gear.add_argument("--module", help=tr("the normal one"))
    gear.add_argument("--shift", nargs="+", metavar="X", help=tr("of each wheel, in modules"))
    gear.add_argument("--pressure-angle", metavar="ANGLE", help=tr("default: 20"))
    gear.add_argument(
        "--helix", metavar="ANGLE", help=tr("the first wheel's; a right hand is positive")
    )
    gear.add_argument("--width", help=tr("of the face"))
    gear.add_argument("--internal", action="store_true", help=tr("the second wheel is a ring"))
    gear.add_argument(
        "--circle", nargs="+", metavar="DIAMETER", help=tr("give the tooth thickness there")
    )
    read = gear.add_argument_group(tr("readings of the first wheel, in place of --module"))
    read.add_argument("--spans", nargs=2, metavar="LENGTH", help=tr("over N teeth and over N + 1"))
    read.add_argument(
        "--over", type=int, metavar="N", help=tr("default: 2 up to 18 teeth, 3 up to 27, ...")
    )
    for name in "tip", "root", "bore":
        read.add_argument(f"--{name}", metavar="DIAMETER")
    read.add_argument("--tip-wall", metavar="LENGTH", help=tr("from the bore to a tip"))
    read.add_argument("--root-wall", metavar="LENGTH", help=tr("from the bore to a root"))
    _add_outputs(gear, tr("write it as a train (.toml), or a .csv, .xlsx or .json"))


def _add_planetary_options(search: argparse.ArgumentParser) -> None:
    search.add_argument("ratio", metavar="RATIO", help=tr("the input's speed over the output's"))
    search.add_argument("--planets", type=int, default=3, metavar="N", help=tr("default: 3"))
    search.add_argument("--layout", help=tr("simple, stepped, external or internal; default: any"))
    search.add_argument("--tolerance", default="1", metavar="PERCENT", help=tr("default: 1"))
    search.add_argument(
        "--teeth",
        nargs=2,
        type=int,
        default=(17, 150),
        metavar="N",
        help=tr("the fewest and the most"),
    )
    search.add_argument(
        "-o", "--output", metavar="OUT", help=tr("write the first one as a .toml file")
    )


def _add_balance_options(balance: argparse.ArgumentParser) -> None:
    balance.add_argument("--method", help=tr("full (default), rms, factor or given"))
    balance.add_argument(
        "--factor", metavar="SHARE", help=tr("of the reciprocating mass, such as 0.5")
    )
    balance.add_argument(
        "--links", nargs="+", metavar="LINK", help=tr("those that may carry a weight")
    )
    balance.add_argument("--radius", metavar="LENGTH", help=tr("the largest radius of each weight"))
    balance.add_argument("--max-mass", metavar="MASS", help=tr("the largest mass of each weight"))
    _add_outputs(balance, tr("write the balanced mechanism (.toml), or a .csv, .xlsx or .json"))


def _add_inertia_options(inertia: argparse.ArgumentParser) -> None:
    test = inertia.add_argument_group(tr("in place of a file"))
    test.add_argument("--mass", help=tr('in kg, or with a unit, as in "700 g"'))
    test.add_argument(
        "--distance", metavar="LENGTH", help=tr("from the pivot to the centre of mass")
    )
    test.add_argument("--swings", metavar="N", help=tr("whole swings in each timing (default: 1)"))
    test.add_argument("--times", nargs="+", metavar="TIME", help=tr("in seconds"))
    inertia.add_argument("--json", action="store_true", help=tr("print the result as JSON"))
    inertia.set_defaults(output=None)


def _add_outputs(command: argparse.ArgumentParser, purpose: str) -> None:
    command.add_argument("--json", action="store_true", help=tr("print the whole result as JSON"))
    command.add_argument("-o", "--output", metavar="OUT", help=purpose)
    command.add_argument(
        "--decimal-comma", action="store_true", help=tr("write CSV as 1,5;2,5 in place of 1.5,2.5")
    )


def _add_positions(options: Any, count: int | str, purpose: str) -> None:
    options.add_argument(
        "--at",
        action="extend",
        nargs=count,
        metavar="VALUE",
        help=tr('{purpose}: degrees, metres, or with a unit, as in "30 mm"', purpose=purpose),
    )


def _add_table_options(command: argparse.ArgumentParser) -> None:
    where = command.add_mutually_exclusive_group()
    where.add_argument(
        "--steps", type=int, metavar="N", help=tr("equal steps over the run (default: 360)")
    )
    _add_positions(where, "+", tr("positions of the first driver"))
    command.add_argument(
        "--topic",
        action="append",
        default=[],
        help=tr("a table to write, such as pairs, bars or a cam's profile; may be repeated"),
    )
    _add_outputs(command, tr("write a .csv, .xlsx or .json file, or a cam's .dxf"))
