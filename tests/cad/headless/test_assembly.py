import FreeCAD
import numpy as np
import pytest

import tmm_workbench as tmm
from tmm_workbench import cad
from tmm_workbench.cad.objects.assembly import from_assembly

from ..assemblies import V, join, slider_crank
from ..documents import results

pytestmark = pytest.mark.skipif(FreeCAD.Version()[0] == "0", reason="Assembly came with 1.0")


def test_slider_crank_moves_and_weighs_as_its_parts(doc):
    mechanism, left_out = from_assembly(slider_crank(doc))
    result = results(mechanism, 8)
    phi = np.radians(result["input"])
    assert (left_out, result["input"][0]) == ([], pytest.approx(60))
    assert result["C.x"] == pytest.approx(
        0.03 * np.cos(phi) + np.sqrt(0.01 - (0.03 * np.sin(phi)) ** 2)
    )
    assert result.model.gravity == pytest.approx((0, -9.81))
    per_metre = 7850 * 0.004 * 0.006
    crank, rod, _ = result.model.links
    assert (crank.name, crank.mass, crank.centre[0]) == (
        "Crank",
        pytest.approx(per_metre * 0.045),
        pytest.approx(0.0075),
    )
    assert rod.inertia == pytest.approx(per_metre * 0.1 * (0.1**2 + 0.006**2) / 12)


def test_unsupported_and_askew_joints_are_named(doc):
    assembly = slider_crank(doc)
    join(assembly, "Knuckle", "Ball", "Rod", "Bed", V(50, 0, 0), V(0, 1, 0))
    join(assembly, "Flap", "Revolute", "Piston", "Weight", V(), V(0, 0, 1))
    for obj in doc.Objects:
        obj.purgeTouched()
    mechanism, left_out = from_assembly(assembly)
    assert left_out[0].startswith("Joint 'Knuckle' is a Ball joint")
    assert left_out[1] == "Joint 'Flap' is out of the mechanism's plane."
    assert len(cad.model_of(mechanism).pins) == 3


def test_assembly_with_nothing_grounded_is_refused(doc):
    assembly = slider_crank(doc)
    doc.removeObject("Grounded")
    with pytest.raises(tmm.MechanismError, match="no part is grounded"):
        from_assembly(assembly)
