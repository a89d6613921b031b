<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.duhamel.analysis.analyses">
    <kind name="static" class="org.duhamel.solver.statics.StaticAnalysis" structure="true" responses="true" offsets="true" help="Displacements, member forces and reactions under a constant load.">
      <key name="load" type="load" required="true" help="The load, or a combination of loads."/>
      <table name="values" columns="response unit value" help="response, unit, value: the outputs, or with none the three tables below."/>
      <table name="displacements" columns="response unit value" help="Those of every node."/>
      <table name="forces" columns="response unit value" help="Those of every spring, and at the ends of every member."/>
      <table name="reactions" columns="response unit value" help="Those of every support."/>
    </kind>
    <kind name="buckling" class="org.duhamel.solver.statics.BucklingAnalysis" structure="true" help="The multiples of a load at which the structure buckles.">
      <key name="load" type="load" required="true" help="The load that is multiplied."/>
      <key name="count" type="integer" range="positive" default="3" help="How many buckling modes."/>
      <table name="modes" columns="mode factor" help="mode, factor: the lowest positive first."/>
      <table name="shapes" columns="dof" help="dof, then a column per mode, with a largest entry of one."/>
    </kind>
    <kind name="assembly" class="org.duhamel.solver.statics.AssemblyAnalysis" structure="true" help="The matrices of the structure, whole or condensed.">
      <key name="keep" type="dof" help="The degrees of freedom to condense to; all by default."/>
      <table name="stiffness" columns="dof" help="dof, then a column per degree of freedom."/>
      <table name="mass" columns="dof" help="Likewise."/>
      <table name="damping" columns="dof" help="Likewise, for dashpots and declared dampings together."/>
      <table name="stability" columns="dof" help="Likewise: the stiffness that the preload takes away, or with none the declared stability matrices."/>
      <table name="flexibility" columns="dof" help="Likewise, unless the structure is a mechanism."/>
      <table name="coupling" help="matrix, commutator, decouples."/>
    </kind>
  </extension>
</plugin>
