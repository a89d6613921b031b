<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.duhamel.analysis.analyses">
    <kind name="transient" class="org.duhamel.solver.history.TransientAnalysis" structure="true" responses="true" offsets="true" help="The response in time.">
      <key name="load" type="load" required="true" help="The load, or a combination of loads."/>
      <key name="duration" type="number" dimension="time" range="positive" help="How long; by default to the end of the last signal, and two periods more after a pulse or a table."/>
      <key name="step" type="number" dimension="time" range="positive" help="The time between rows; by default a record's own, or one that draws smoothly."/>
      <key name="method" type="word" words="auto exact" default="auto" help="How to solve."/>
      <key name="modes" type="integer" words="all" range="positive" help="How many modes the exact method uses; by default all of up to 2,000."/>
      <table name="history" help="time, then a column per response."/>
      <table name="peaks" help="response, unit, peak, time, max, min."/>
      <table name="modal" help="With classical damping and the exact method: mode, peak, dlf, period, damping_ratio."/>
      <table name="estimates" help="Likewise: response, unit, abs, srss, cqc, and the true peak."/>
    </kind>
  </extension>
</plugin>
