<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension point="org.duhamel.analysis.analyses">
    <kind name="probe" class="org.duhamel.rcp.ProbeAnalysis" help="Stands for the analysis of a plugin.">
      <key name="points" type="integer" range="positive" required="true" help="How many points its curves have."/>
      <key name="how" type="word" words="well throwing greedily stalling" default="well" help="How it behaves."/>
    </kind>
  </extension>
</fragment>
