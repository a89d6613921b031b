<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.duhamel.analysis.analyses">
    <kind name="resonance" class="org.example.machinery.ResonanceAnalysis" structure="true"
        help="How far each mode lies from the harmonics of a running speed.">
      <key name="speed" type="frequency" range="positive" required="true" help="The machine's running speed."/>
      <key name="orders" type="integer" range="positive" default="3" help="How many harmonics excite the structure."/>
      <key name="count" type="integer" range="positive" default="6" help="How many modes to look at."/>
      <key name="margin" type="number" dimension="pure number" range="nonnegative" default="20%" help="A mode closer than this gets a warning."/>
      <table name="margins" help="mode, frequency, order, margin."/>
    </kind>
  </extension>
  <extension point="org.duhamel.analysis.signals">
    <kind name="run_up" class="org.example.machinery.RunUpSignal" help="The force of an unbalance while its rotor speeds up evenly from rest.">
      <key name="force" type="number" dimension="force" required="true" help="The amplitude at full speed."/>
      <key name="speed" type="frequency" range="positive" required="true" help="The full speed."/>
      <key name="duration" type="number" dimension="time" range="positive" required="true" help="The time to reach it."/>
    </kind>
  </extension>
  <extension point="org.duhamel.analysis.readers">
    <reader name="logger text" class="org.example.machinery.LoggerReader"/>
  </extension>
</plugin>
