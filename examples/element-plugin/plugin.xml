<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.duhamel.analysis.elements">
    <kind name="inerter" class="org.example.inerter.Inerter" arrow="true"
        help="A device whose force is b times the relative acceleration of its ends.">
      <key name="b" type="number" dimension="mass" range="nonnegative" required="true" help="The inertance."/>
      <key name="dof" type="word" words="axial ux uy uz"
          help="The direction. It is axial between separate points of a plane or space model, and else ux."/>
      <response name="force" help="The force in it. Tension is positive."/>
      <response name="deformation" help="How far it has stretched."/>
    </kind>
  </extension>
</plugin>
