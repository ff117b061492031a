"""Words that models and results hold as values. They stay in English, and `tr` shows them."""

from ..languages import phrase

ROLES = (
    *(phrase("crank"), phrase("rocker"), phrase("coupler"), phrase("slider")),
    *(phrase("slotted link"), phrase("block"), phrase("roller"), phrase("cam")),
)
FOUR_BARS = (
    *(phrase("crank-rocker"), phrase("double-crank"), phrase("double-rocker")),
    *(phrase("non-Grashof double-rocker"), phrase("change-point")),
)
PHASES = phrase("rise"), phrase("dwell"), phrase("return")
FOLLOWERS = phrase("translating"), phrase("rocking"), phrase("knife"), phrase("flat")
LAWS = (
    *(phrase("cycloidal"), phrase("harmonic"), phrase("cubic"), phrase("uniform")),
    *(phrase("parabolic"), phrase("modified sine"), phrase("modified trapezoid")),
)
TRAINS = (
    *(phrase("simple"), phrase("compound"), phrase("planetary"), phrase("differential")),
    phrase("closed differential"),
)
MESHES = phrase("cylindrical"), phrase("bevel"), phrase("worm")
CONDITIONS = phrase("coaxial"), phrase("neighbour"), phrase("assembly")
STROKES = phrase("forward"), phrase("backward")
SIZES = (
    *(phrase("effort"), phrase("force"), phrase("torque"), phrase("pressure")),
    *(phrase("tension"), phrase("moment")),
)
