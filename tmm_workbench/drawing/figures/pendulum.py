"""A pendulum test: the hanging link, and the scatter of its timings."""

import numpy as np

from ...languages import tr
from ...model import Link
from .. import symbols
from ..paper.canvas import Canvas
from ..paper.charts import Axis, Chart
from ..paper.lettering import Symbol
from ..paper.picture import BLUE, GREY, INK, RED, Pen, Picture
from ..paper.scales import fitting, stated


def pendulum_figures(link: Link) -> list[Picture]:
    test, found = link.measured, link.findings
    if test is None or found is None or found.inertia is None or found.distance is None:
        return []
    gyration = (found.inertia / found.mass) ** 0.5
    length = found.distance + gyration**2 / found.distance
    scale = fitting(
        [0j, -1j * length, -1j * (found.distance + gyration), gyration, -gyration], 60 + 60j
    )
    canvas, centre, point = Canvas(), -1j * found.distance / scale, -1j * length / scale
    for line in symbols.support():
        canvas.line(-line, Pen(INK, 0.25))
    canvas.line(centre + gyration / scale * symbols.circle(), Pen(GREY, 0.2, True))
    canvas.line([0j, point], Pen(INK, 0.5))
    canvas.dot(0j, 1.0, hollow=True)
    for at, words, colour in (centre, tr("centre"), BLUE), (point, tr("centre of percussion"), RED):
        canvas.dot(at, 1.0, colour=colour)
        canvas.label(words, at, colour, 2.6, clearance=1.0, towards=1 + 1e-9j)
    notes = tr("the circle has the radius of gyration"), stated("l", scale, "m")
    pictures = [canvas.finished().captioned(tr("{link} as a pendulum", link=link.name), *notes)]
    times = np.array(test.times)
    if np.ptp(times):
        count = np.arange(1.0, len(times) + 1)
        across = Axis("n", "", 0.5, len(times) + 0.5, len(times) / 60, max(len(times) // 8, 1))
        chart = Chart(across, Axis.upright("t", "s", times, 36))
        chart.grid(tr("timing"), Symbol("t"))
        chart.curve(
            np.array([across.low, across.high]), np.full(2, times.mean()), pen=Pen(RED, 0.3)
        )
        for at in chart.place(count, times):
            chart.canvas.dot(at, 0.7, colour=BLUE)
        pictures.append(
            chart.finished(tr("Times of {swings:g} swings, and their mean", swings=test.swings))
        )
    return pictures
