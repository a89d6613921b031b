<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.duhamel.analysis.elements">
    <kind name="spring" class="org.duhamel.elements.lumped.SpringKind" arrow="true" help="A spring between two nodes, or a node and the ground. Its force is k (uB - uA).">
      <key name="k" type="number" range="nonnegative" required="true" help="The stiffness; with a law, the elastic one."/>
      <key name="law" type="law" help="How its force follows its deformation, where that is not linear."/>
      <key name="dof" type="word" words="axial ux uy uz rx ry rz" help="The direction. It is axial between separate points of a plane or space model, and else ux."/>
      <response name="force" help="The force in it. Tension is positive."/>
      <response name="deformation" help="How far it has stretched."/>
    </kind>
    <kind name="dashpot" class="org.duhamel.elements.lumped.DashpotKind" arrow="true" help="A damper between two nodes, or a node and the ground.">
      <key name="c" type="number" range="nonnegative" required="true" help="The force at a velocity of one unit."/>
      <key name="exponent" type="number" dimension="pure number" range="positive" default="1" help="The power of the velocity in the force."/>
      <key name="dof" type="word" words="axial ux uy uz rx ry rz" help="The direction. It is axial between separate points of a plane or space model, and else ux."/>
      <response name="force" help="The force in it. Tension is positive."/>
      <response name="deformation" help="How far it has stretched."/>
    </kind>
    <kind name="link" class="org.duhamel.elements.lumped.LinkKind" arrow="true" help="Makes the second node move with the first as one rigid body.">
      <key name="dofs" type="words" words="all ux uy uz rx ry rz" default="all" help="The directions in which the second node follows the first."/>
    </kind>
    <kind name="matrices" class="org.duhamel.elements.lumped.MatricesKind" help="Mass, damping and stiffness, given as matrices.">
      <key name="mass" type="matrix" help="The mass matrix."/>
      <key name="damping" type="matrix" help="The viscous damping matrix."/>
      <key name="stiffness" type="matrix" help="The stiffness matrix; with a compatibility, the unassembled one."/>
      <key name="flexibility" type="matrix" help="The inverse of the stiffness, in its place."/>
      <key name="stability" type="matrix" help="The stiffness lost for each unit of an 'axial' load."/>
      <key name="influence" type="numbers" dimension="pure number" help="How far each coordinate moves with the base along x; ones by default."/>
      <key name="compatibility" type="matrix" help="The deformation of each element for a unit of each coordinate."/>
      <key name="on" type="dof" help="Existing degrees of freedom to add to, in place of new coordinates."/>
      <response name="force" help="The force in it. Tension is positive."/>
      <response name="deformation" help="How far it has stretched."/>
    </kind>
  </extension>
</plugin>
