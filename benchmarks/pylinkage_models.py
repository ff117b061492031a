"""The six-bar and the four-bar of the examples, in pylinkage."""

import math

import pylinkage as pl

JOINTS = {"B": 4, "C": 5, "E": 6, "H": 7}


def six_bar(steps):
    """It steps before it records, so it starts one step early."""
    step = 2 * math.pi / steps
    frame = [pl.Ground(x, y) for x, y in ((0, 0), (0.17, 0.34), (0.42, 0), (0.42, 1))]
    crank = pl.Crank(frame[0], 0.1, step, math.radians(100.235) - step)
    c = pl.RRRDyad(crank.output, frame[1], 0.4, 0.3, -0.09, 0.49)
    e = pl.FixedDyad(frame[1], c, 0.3, math.pi)
    linkage = pl.Linkage([*frame, crank, c, e, pl.RRPDyad(e, *frame[2:], 0.2, 0.42, -0.01)])
    linkage.set_input_velocity(crank, 100.0)
    return linkage


def four_bar(steps):
    """Its constraints are the lengths of the crank, the coupler and the rocker."""
    frame = [pl.Ground(0, 0), pl.Ground(0.19, 0)]
    crank = pl.Crank(frame[0], 0.05, -2 * math.pi / steps, math.radians(30))
    linkage = pl.Linkage(
        [*frame, crank, pl.RRRDyad(crank.output, frame[1], 0.11, 0.2, 0.04, 0.135)]
    )
    linkage.set_input_velocity(crank, -40.0)
    return linkage
