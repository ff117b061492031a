<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>TMM Workbench</name>
  <description>Theory of machines and mechanisms: structure, motion and forces of planar linkages, balancing of linkages and rotors, flywheels, cams and gears.</description>
  <version>0.1.0</version>
  <license file="LICENSE">MIT</license>
  <icon>icons/Mechanism.svg</icon>
  <content>
    <workbench>
      <classname>TMMWorkbench</classname>
      <subdirectory>./</subdirectory>
      <freecadmin>0.20.0</freecadmin>
      <depend>numpy</depend>
      <depend>scipy</depend>
      <depend>matplotlib</depend>
      <tag>mechanism</tag>
      <tag>linkage</tag>
      <tag>kinematics</tag>
      <tag>dynamics</tag>
      <tag>balancing</tag>
      <tag>cam</tag>
      <tag>gear</tag>
    </workbench>
  </content>
</package>
