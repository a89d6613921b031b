<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.duhamel.analysis.signals">
    <kind name="table" class="org.duhamel.signals.TableSignal" help="Straight lines between points, and zero outside them.">
      <key name="time" type="numbers" dimension="time" range="nonnegative" required="true" help="The times, in order. A repeated time makes a jump."/>
      <key name="value" type="numbers" required="true" help="The value at each time."/>
      <key name="hold" type="boolean" default="false" help="Whether the last value stays."/>
    </kind>
    <kind name="sine" class="org.duhamel.signals.SineSignal" help="amplitude * sin(2*pi * frequency * t + phase).">
      <key name="amplitude" type="number" default="1" help="The largest value."/>
      <key name="frequency" type="frequency" range="positive" required="true" help="The frequency."/>
      <key name="phase" type="angle" default="0" help="The angle at t = 0; 90 deg makes a cosine."/>
      <key name="duration" type="number" dimension="time" range="positive" help="When it stops; never by default."/>
    </kind>
    <kind name="pulse" class="org.duhamel.signals.PulseSignal" help="A single shock pulse.">
      <key name="shape" type="word" words="half_sine rectangle triangle sawtooth" required="true" help="Its shape."/>
      <key name="peak" type="number" default="1" help="Its height."/>
      <key name="duration" type="number" dimension="time" range="positive" required="true" help="Its length."/>
      <key name="rise" type="number" dimension="time" range="nonnegative" help="The time to the peak; by default none of a rectangle, half of a triangle and all of a sawtooth."/>
    </kind>
    <kind name="formula" class="org.duhamel.signals.FormulaSignal" help="An expression in the time t.">
      <key name="value" type="formula" required="true" help="The expression, such as 2 kN * exp(-t/0.1 s)."/>
      <key name="duration" type="number" dimension="time" range="positive" help="When it stops; never by default."/>
      <key name="step" type="number" dimension="time" range="positive" help="Samples it at this step; by default it is followed to about nine digits."/>
    </kind>
    <kind name="synthetic" class="org.duhamel.signals.SyntheticSignal" help="A seeded artificial earthquake: filtered noise under an envelope.">
      <key name="peak" type="number" dimension="acceleration" range="positive" help="The peak ground acceleration; 0.3 g by default."/>
      <key name="duration" type="number" dimension="time" range="positive" default="20" help="Its length."/>
      <key name="seed" type="integer" default="1" help="Each number gives another record."/>
      <key name="step" type="number" dimension="time" range="positive" default="0.01" help="The time between samples."/>
      <key name="frequency" type="frequency" range="positive" default="2.5" help="The dominant frequency of the soil."/>
      <key name="damping" type="number" dimension="pure number" range="positive" default="60%" help="The damping of the soil, which sets the bandwidth."/>
    </kind>
    <kind name="record" class="org.duhamel.signals.RecordSignal" help="Samples from a file, with straight lines between them.">
      <key name="file" type="file" required="true" help="The path, from the model's folder. A * in the name makes a suite."/>
      <key name="channel" type="any" help="The number or the name of a channel, where the file has several."/>
      <key name="unit" type="number" help="What 1 in the file means, such as 1 g, where the file does not say."/>
      <key name="step" type="number" dimension="time" range="positive" help="The time between samples, where the file does not say."/>
    </kind>
  </extension>
</plugin>
