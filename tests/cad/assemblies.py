"""A slider-crank in FreeCAD's own Assembly, standing in the xz plane."""

import math

import FreeCAD

V = FreeCAD.Vector


def slider_crank(doc):
    """A 30 mm crank at 60° with a weight fixed to it, a 100 mm rod and a piston on the x axis."""
    assembly = doc.addObject("Assembly::AssemblyObject", "Assembly")
    assembly.newObject("Assembly::JointGroup", "Joints")
    b = V(15, 0, 30 * math.sin(math.pi / 3))
    c = V(15 + math.sqrt(100**2 - b.z**2), 0, 0)
    parts = {}
    for depth, (name, start, end) in enumerate(
        [
            ("Bed", V(-20, 0, -10), V(150, 0, -10)),
            ("Crank", V(), b),
            ("Weight", V(), b * -0.5),
            ("Rod", b, c),
            ("Piston", c - V(10, 0, 0), c + V(10, 0, 0)),
        ]
    ):
        bar = parts[name] = assembly.newObject("Part::Box", name)
        bar.Length, bar.Width, bar.Height = (end - start).Length, 4, 6
        turn = FreeCAD.Rotation(
            V(0, -1, 0), math.degrees(math.atan2((end - start).z, (end - start).x))
        )
        bar.Placement = FreeCAD.Placement(
            start + V(0, -5 * depth, 0) - turn.multVec(V(0, 0, 3)), turn
        )
    doc.recompute()
    import JointObject

    JointObject.GroundedJoint(doc.Joints.newObject("App::FeaturePython", "Grounded"), parts["Bed"])
    join(assembly, "Shaft", "Revolute", "Bed", "Crank", V(), V(0, 1, 0))
    join(assembly, "Key", "Fixed", "Crank", "Weight", V(), V(0, 1, 0))
    join(assembly, "BigEnd", "Revolute", "Crank", "Rod", b, V(0, 1, 0))
    join(assembly, "Wrist", "Revolute", "Rod", "Piston", c, V(0, 1, 0))
    join(assembly, "Bore", "Slider", "Bed", "Piston", c, V(1, 0, 0))
    doc.recompute()
    return assembly


def join(assembly, name, kind, first, second, at, axis):
    import JointObject

    doc = assembly.Document
    rest = {
        part.Name: FreeCAD.Placement(part.Placement)
        for part in assembly.Group
        if part.TypeId == "Part::Box"
    }
    joint = doc.Joints.newObject("App::FeaturePython", name)
    JointObject.Joint(joint, JointObject.JointTypes.index(kind))
    frame = FreeCAD.Placement(at, FreeCAD.Rotation(V(0, 0, 1), axis))
    for side, part in enumerate((first, second), start=1):
        setattr(joint, f"Detach{side}", True)
        setattr(joint, f"Reference{side}", [assembly, [f"{part}.Face1", f"{part}.Vertex1"]])
        setattr(joint, f"Placement{side}", rest[part].inverse() * frame)
    return joint
