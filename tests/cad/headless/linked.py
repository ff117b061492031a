"""Helpers for mechanisms read from sketches."""

import numpy as np
import pytest

from tmm_workbench import cad

from ...mechanisms import rocker_pin, vector
from ..documents import results


def read(pen, **options):
    mechanism = cad.from_sketch(pen.done(), **options)
    assert [
        o.Name for o in pen.sketch.Document.Objects if {"Touched", "Invalid"} & set(o.State)
    ] == []
    return mechanism


def links(mechanism):
    return {link.name: "".join(link.points) for link in cad.model_of(mechanism).links}


def assert_four_bar(mechanism, lengths=(0.2, 0.05, 0.18, 0.12), side=1, pin="C"):
    result = results(mechanism, 8)
    assert vector(result, pin) == pytest.approx(
        rocker_pin(*lengths, result["input"], side), abs=1e-9
    )


def assert_slider_crank(mechanism):
    result = results(mechanism, 8)
    phi = np.radians(result["crank.angle"])
    assert result["C.x"] == pytest.approx(
        0.03 * np.cos(phi) + np.sqrt(0.01 - (0.03 * np.sin(phi)) ** 2)
    )
    assert result.structure.formula in ("I(0,1) → II(2,3)", "I(0,3) → II(1,2)")
