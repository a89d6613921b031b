<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.duhamel.analysis.analyses">
    <kind name="sweep" class="org.duhamel.solver.study.SweepAnalysis" help="Cells of other analyses, for each value of one parameter or of a grid.">
      <key name="parameter" type="parameters" help="The let to vary."/>
      <key name="parameters" type="parameters" help="Several, in place of one; they make a grid, with the last running fastest."/>
      <key name="values" type="any" required="true" help="A list of values, or a list for each parameter. A suite stands for each of its signals."/>
      <key name="results" type="cells" required="true" help="A list of cells, such as [Modes.modes[1].frequency], or of expressions of them."/>
      <key name="over" type="parameters" help="The parameter over which to take statistics; by default one whose values are signals or files."/>
      <table name="sweep" columns="{parameter} status" help="A column per parameter, then one per result, then the status."/>
      <table name="statistics" columns="result unit mean median p16 p84 min max failed" help="Over a suite, after the other parameters: result, unit, mean, median, p16, p84, min, max, failed."/>
    </kind>
    <kind name="optimize" class="org.duhamel.solver.study.OptimizeAnalysis" help="The values of parameters, within bounds, that make a result least.">
      <key name="parameters" type="parameters" required="true" help="The lets to vary."/>
      <key name="bounds" type="any" required="true" help="A [low, high] for each."/>
      <key name="minimize" type="cells" required="true" help="A cell, or an expression of cells and parameters."/>
      <key name="evaluations" type="integer" range="positive" default="3000" help="The most trials to make."/>
      <table name="optimum" columns="name unit value" help="name, unit, value, with a row per parameter and then one for the objective."/>
      <table name="trials" columns="trial {parameter}" help="trial, then a column per parameter, then the objective."/>
    </kind>
  </extension>
</plugin>
