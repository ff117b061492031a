"""Seeded linkages: groups of every kind, attached at random to whatever is already there.

A chain is built in one position, in frame axes, so its sketch is exact. Each link is then given
arbitrary axes of its own.
"""

import cmath
import random
from dataclasses import replace

from tmm_workbench.model import Driver, Link, Linkage, Load, Slide

from ..mechanisms import xy

DYADS = ("RRR", "RRP", "RPR", "PRP", "RPP")
GROUPS = (*DYADS, "slot", "cylinder", "elbow", "triad", "sliding triad", "tetrad")


class Chain:
    def __init__(self, seed, kinds):
        self.random = random.Random(seed)
        self.points = {"ground": {}}
        self.slides = []  # name, link, point, guide, a point of the line, its direction, pin
        self.drivers = []  # name, link or slide, against, speed, acceleration
        self.count = 0
        crank = self._link()
        if self.random.random() < 0.75:
            self._pin(crank, "ground")
            self._drive(crank, "ground")
        else:
            self._drive(self._slide(crank, "ground"))
        for kind in kinds:
            self._attach(kind)

    def _name(self, prefix):
        self.count += 1
        return f"{prefix}{self.count}"

    def _place(self):
        return complex(self.random.uniform(-1, 1), self.random.uniform(-1, 1))

    def _link(self):
        name = self._name("link")
        self.points[name] = {self._name("T"): self._place()}
        return name

    def _pin(self, a, b):
        name = self._name("P")
        self.points[a][name] = self.points[b][name] = self._place()

    def _slide(self, a, b, pin=False):
        if self.random.random() < 0.5:
            a, b = b, a
        name, point, at = self._name("slide"), self._name("S"), self._place()
        self.points[a][point] = at
        direction = cmath.rect(1, self.random.uniform(-3, 3))
        through = at - self.random.uniform(-1, 1) * direction
        self.slides.append((name, a, point, b, through, direction, pin))
        return name

    def _join(self, letter, a, b):
        (self._pin if letter == "R" else self._slide)(a, b)

    def _drive(self, target, against=None):
        speed = self.random.choice((-1, 1)) * self.random.uniform(1, 3)
        acceleration = self.random.choice((0.0, self.random.uniform(-1, 1)))
        self.drivers.append((self._name("drive"), target, against, speed, acceleration))

    def _attach(self, kind):
        # The newest link always takes part, so that every group moves.
        *older, newest = self.points
        bases = [newest, self.random.choice(older), self.random.choice(older)]
        bases[:2] = self.random.sample(bases[:2], 2)
        a = self._link()
        if kind == "slot":
            self._join(self.random.choice("RP"), a, bases[0])
            self._slide(a, bases[1], pin=True)
            return
        b = self._link()
        if kind in DYADS:
            for letter, ends in zip(kind, ((a, bases[0]), (a, b), (b, bases[1])), strict=True):
                self._join(letter, *ends)
            return
        c = self._link()
        if kind in ("cylinder", "elbow"):
            for ends in (a, bases[0]), (b, c), (c, bases[1]):
                self._pin(*ends)
            if kind == "cylinder":
                self._drive(self._slide(a, b))
            else:
                self._pin(a, b)
                self._drive(a, b)
            return
        d = self._link()
        if kind == "tetrad":
            for ends in (a, bases[0]), (a, b), (a, c), (b, d), (c, d), (d, bases[1]):
                self._pin(*ends)
            return
        legs = ("RR", "RR", "RR") if kind == "triad" else ("RR", "PR", "RP")
        for leg, base, letters in zip((a, b, c), bases, legs, strict=True):
            self._join(letters[0], leg, base)
            self._join(letters[1], leg, d)

    def model(self, axes_seed=0):
        """The same mechanism for any `axes_seed`, with other axes for its links."""
        draw, same = random.Random(axes_seed).uniform, random.Random(1).uniform
        axes = {body: (complex(draw(-1, 1), draw(-1, 1)), draw(-3, 3)) for body in self.points}
        axes["ground"] = 0j, 0.0

        def own(body, z):
            return xy((z - axes[body][0]) * cmath.rect(1, -axes[body][1]))

        points = {b: {n: own(b, z) for n, z in named.items()} for b, named in self.points.items()}
        links = [body for body in self.points if body != "ground"]
        slides, travels = [], {}
        for name, link, point, on, through, direction, pin in self.slides:
            angle = cmath.phase(direction)
            turn = axes[link][1] - angle
            slides.append(
                Slide(name, link, point, on, own(on, through), angle - axes[on][1], turn, pin)
            )
            travels[name] = ((self.points[link][point] - through) / direction).real
        drivers = []
        for name, target, against, speed, acceleration in self.drivers:
            if against:
                what = {"link": target, "against": against}
                start = axes[target][1] - axes[against][1]
            else:
                what, start = {"slide": target}, travels[target]
            drivers.append(
                Driver(name=name, start=start, speed=speed, acceleration=acceleration, **what)
            )
        first = drivers[0]
        drivers[0] = replace(first, end=first.start + 0.02 * first.speed)
        return Linkage(
            ground=points["ground"],
            links=tuple(
                Link(
                    b,
                    points[b],
                    same(0.5, 3),
                    own(b, complex(same(-1, 1), same(-1, 1))),
                    same(0, 1),
                )
                for b in links
            ),
            slides=tuple(slides),
            drivers=tuple(drivers),
            loads=tuple(
                Load(f"on {b}", b, (same(-9, 9), same(-9, 9)), next(iter(points[b])), same(-9, 9))
                for b in links
            ),
            sketch={n: xy(z) for b in links for n, z in self.points[b].items()},
        )
