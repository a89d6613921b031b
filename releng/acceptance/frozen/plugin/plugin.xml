<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.duhamel.analysis.analyses">
    <kind name="survey" class="org.example.released.Survey" structure="true" responses="true" help="What a system says of itself.">
      <key name="load" type="load" required="true" help="A constant load."/>
      <key name="curve" type="curve" required="true" help="A spectrum."/>
      <key name="signal" type="signal" required="true" help="A signal to integrate."/>
      <key name="at" type="dof" required="true" help="Where to find the flexibility."/>
      <table name="outputs" help="response, unit, value."/>
      <table name="facts" help="fact, value."/>
      <table name="frequencies" help="mode, omega."/>
    </kind>
  </extension>
  <extension point="org.duhamel.analysis.signals">
    <kind name="sudden" class="org.example.released.Kinds$Sudden" help="A value from time zero on.">
      <key name="height" type="number" required="true" help="The value."/>
    </kind>
    <kind name="doubled" class="org.example.released.Kinds$Doubled" help="Twice a signal.">
      <key name="signal" type="signal" required="true" help="The signal."/>
    </kind>
  </extension>
  <extension point="org.duhamel.analysis.curves">
    <kind name="flat" class="org.example.released.Kinds$Flat" help="One acceleration at every period.">
      <key name="level" type="number" dimension="acceleration" range="positive" required="true" help="The acceleration."/>
    </kind>
  </extension>
  <extension point="org.duhamel.analysis.dampings">
    <kind name="proportional" class="org.example.released.Kinds$Proportional" help="In proportion to the stiffness.">
      <key name="ratio" type="number" dimension="pure number" default="5%" help="That of the first mode."/>
    </kind>
  </extension>
  <extension point="org.duhamel.analysis.laws">
    <kind name="cubic" class="org.example.released.Kinds$Cubic" help="A hardening spring.">
      <key name="reach" type="number" range="positive" required="true" help="Where the force is twice the linear one."/>
    </kind>
  </extension>
  <extension point="org.duhamel.analysis.readers">
    <reader name="samples" class="org.example.released.Kinds$Samples"/>
    <matrixReader name="diagonal" class="org.example.released.Kinds$Diagonal"/>
  </extension>
  <extension point="org.duhamel.analysis.exporters">
    <exporter name="lst" label="A listing" per="model" class="org.example.released.Kinds$Listing"/>
  </extension>
</plugin>
