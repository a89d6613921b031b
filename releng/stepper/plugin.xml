<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.duhamel.analysis.analyses">
    <kind name="trapezoidal" class="org.example.stepper.Trapezoidal" structure="true" responses="true"
        help="The response in time, by the average acceleration method.">
      <key name="load" type="load" required="true" help="The load."/>
      <key name="step" type="number" dimension="time" range="positive" required="true" help="The time step."/>
      <key name="duration" type="number" dimension="time" range="positive" required="true" help="How long to run."/>
      <table name="history" help="time, and a column for each output."/>
    </kind>
  </extension>
</plugin>
