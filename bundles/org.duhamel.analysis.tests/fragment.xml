<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- Element kinds that the product does not have. The first is that of examples/element-plugin. -->
<fragment>
  <extension point="org.duhamel.analysis.elements">
    <kind name="inerter" class="org.example.inerter.Inerter" arrow="true"
        help="A device whose force is b times the relative acceleration of its ends.">
      <key name="b" type="number" dimension="mass" range="nonnegative" required="true" help="The inertance."/>
      <key name="dof" type="word" words="axial ux uy uz"
          help="The direction. It is axial between separate points of a plane or space model, and else ux."/>
      <response name="force" help="The force in it. Tension is positive."/>
      <response name="deformation" help="How far it has stretched."/>
    </kind>
    <kind name="sheet" class="org.duhamel.analysis.SheetKind" help="A fan of triangles in plane stress.">
      <key name="nodes" type="nodes" required="true" help="Its corners, anticlockwise."/>
      <key name="material" type="material" required="true" help="What it is made of."/>
      <key name="thickness" type="number" dimension="length" range="positive" default="0.01" help="Its thickness."/>
      <response name="stress_xx" help="The stress along x at a point."/>
    </kind>
    <kind name="chain" class="org.duhamel.analysis.ChainKind" help="A row of springs whose force is k d + cubic d^3.">
      <key name="nodes" type="nodes" required="true" help="Its two ends."/>
      <key name="count" type="integer" range="positive" default="1" help="How many springs."/>
      <key name="k" type="number" dimension="force per length" required="true" help="The stiffness of each."/>
      <key name="cubic" type="number" dimension="pure number" default="0" help="The cubic term, in SI."/>
      <key name="fault" type="word" words="none throwing asymmetric" default="none" help="How it goes wrong."/>
    </kind>
  </extension>
  <extension point="org.duhamel.analysis.analyses">
    <kind name="newton" class="org.duhamel.analysis.NewtonAnalysis" structure="true" help="Pushes, and lets go.">
      <key name="load" type="load" required="true" help="The load."/>
    </kind>
  </extension>
</fragment>
