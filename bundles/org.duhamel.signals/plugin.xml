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
      <key name="hold" type="boolean" help="Whether the last value stays; by default only where the record is the displacement of the base or of a support."/>
      <key name="otherwise" type="signal" help="The signal to use while the file is an empty string, so that a model runs until a record is set."/>
    </kind>
    <kind name="integral" class="org.duhamel.signals.tools.Integral" help="The integral of a signal, from rest.">
      <key name="signal" type="signal" required="true" help="The signal, or a suite."/>
    </kind>
    <kind name="derivative" class="org.duhamel.signals.tools.Derivative" help="The rate of change of a signal.">
      <key name="signal" type="signal" required="true" help="The signal, or a suite."/>
    </kind>
    <kind name="baseline" class="org.duhamel.signals.tools.Baseline" help="A signal less the polynomial that fits it best.">
      <key name="signal" type="signal" required="true" help="The signal, or a suite."/>
      <key name="order" type="integer" range="nonnegative" default="1" help="The degree of the polynomial: 0 removes the mean, and 1 a straight line."/>
    </kind>
    <kind name="filter" class="org.duhamel.signals.tools.Filter" help="A signal through Butterworth filters.">
      <key name="signal" type="signal" required="true" help="The signal, or a suite."/>
      <key name="high_pass" type="frequency" range="positive" help="The corner below which it is cut."/>
      <key name="low_pass" type="frequency" range="positive" help="The corner above which it is cut."/>
      <key name="order" type="integer" range="positive" default="4" help="The number of poles of each filter, in each pass."/>
      <key name="causal" type="boolean" default="false" help="Whether it runs forwards only, which shifts the phase."/>
    </kind>
    <kind name="scaled" class="org.duhamel.signals.tools.Scaled" help="A signal times a factor, or scaled to a peak.">
      <key name="signal" type="signal" required="true" help="The signal, or a suite."/>
      <key name="factor" type="number" help="The factor, which may have a unit."/>
      <key name="peak" type="number" range="positive" help="The largest magnitude to give it, in place of a factor."/>
    </kind>
    <kind name="fitted" class="org.duhamel.signals.fitting.Fitted" help="A suite of records scaled so that their mean spectrum nowhere falls below 90% of a design spectrum.">
      <key name="signal" type="signal" required="true" help="The accelerations: a suite, a list, or one."/>
      <key name="curve" type="curve" required="true" help="The design spectrum, which is taken at 5% damping."/>
      <key name="periods" type="numbers" dimension="time" range="positive" required="true" help="The shortest and the longest period of the range, such as [0.1 s, 2 s]."/>
    </kind>
    <kind name="matched" class="org.duhamel.signals.fitting.Matched" help="A record altered until its spectrum lies within 10% of a design spectrum. It ends at rest.">
      <key name="signal" type="signal" required="true" help="The acceleration, or a suite."/>
      <key name="curve" type="curve" required="true" help="The design spectrum, which is taken at 5% damping."/>
      <key name="periods" type="numbers" dimension="time" range="positive" required="true" help="The shortest and the longest period of the range, such as [0.1 s, 2 s]."/>
    </kind>
    <kind name="trimmed" class="org.duhamel.signals.tools.Trimmed" help="A part of a signal, moved to start at zero.">
      <key name="signal" type="signal" required="true" help="The signal, or a suite."/>
      <key name="start" type="number" dimension="time" range="nonnegative" default="0" help="The first time to keep."/>
      <key name="end" type="number" dimension="time" range="positive" help="The last time to keep; by default its own end."/>
    </kind>
  </extension>
  <extension point="org.duhamel.analysis.curves">
    <kind name="table" class="org.duhamel.signals.curves.TableCurve" help="Straight lines between points, such as a design spectrum.">
      <key name="period" type="numbers" dimension="time" range="nonnegative" help="The periods, in order."/>
      <key name="frequency" type="frequencies" range="nonnegative" help="The frequencies, in place of periods."/>
      <key name="value" type="numbers" range="nonnegative" required="true" help="The value at each."/>
    </kind>
    <kind name="psd" class="org.duhamel.signals.curves.DensityCurve" help="A one-sided density per Hz: straight on log-log axes between points, and zero outside them.">
      <key name="frequency" type="frequencies" range="positive" required="true" help="The frequencies, in order."/>
      <key name="value" type="numbers" range="positive" required="true" help="The density at each: bare numbers that scale the square of the load, or in a unit such as g^2/Hz. With slopes, the one density at 'at'."/>
      <key name="db_per_octave" type="numbers" dimension="pure number" help="The slope from each frequency to the next, such as [3, 0, -3], in place of a value at each."/>
      <key name="at" type="frequency" range="positive" help="With slopes, the frequency at which the density is 'value'."/>
    </kind>
    <kind name="asce7" class="org.duhamel.signals.curves.Asce7Curve" help="The design spectrum of ASCE 7-16, for 5% damping.">
      <key name="sds" type="number" dimension="acceleration" range="positive" required="true" help="The design acceleration at short periods, such as 1.2 g."/>
      <key name="sd1" type="number" dimension="acceleration" range="positive" required="true" help="The design acceleration at a period of 1 s."/>
      <key name="tl" type="number" dimension="time" range="positive" required="true" help="The long-period transition period."/>
    </kind>
    <kind name="ec8" class="org.duhamel.signals.curves.Eurocode8Curve" help="The horizontal spectrum of Eurocode 8: the elastic one for the damping of each mode, or with q the design one.">
      <key name="ag" type="number" dimension="acceleration" range="positive" required="true" help="The design acceleration on rock, with the importance factor."/>
      <key name="ground" type="word" words="A B C D E" required="true" help="The ground type."/>
      <key name="type" type="integer" range="positive" default="1" help="The type of spectrum, 1 or 2."/>
      <key name="S" type="number" dimension="pure number" range="positive" help="The soil factor, where a national annex changes it."/>
      <key name="tb" type="number" dimension="time" range="positive" help="Likewise the start of the plateau."/>
      <key name="tc" type="number" dimension="time" range="positive" help="Likewise its end."/>
      <key name="td" type="number" dimension="time" range="positive" help="Likewise the start of constant displacement."/>
      <key name="q" type="number" dimension="pure number" range="positive" help="The behaviour factor. With it, the curve is the design spectrum, at any damping and any period."/>
      <key name="beta" type="number" dimension="pure number" range="nonnegative" default="0.2" help="The share of ag below which the design spectrum does not fall past the plateau."/>
    </kind>
  </extension>
  <extension point="org.duhamel.analysis.laws">
    <kind name="bilinear" class="org.duhamel.signals.laws.BilinearLaw" help="Elastic, then yielding with kinematic hardening.">
      <key name="yield" type="number" range="positive" required="true" help="The force, or the moment, at which it yields."/>
      <key name="hardening" type="number" dimension="pure number" range="nonnegative" default="0" help="The stiffness after yield, as a fraction of k."/>
    </kind>
    <kind name="bouc_wen" class="org.duhamel.signals.laws.BoucWenLaw" help="Smooth yielding by the Bouc-Wen model, with beta = gamma = 1/2.">
      <key name="yield" type="number" range="positive" required="true" help="The force, or the moment, at which it yields."/>
      <key name="hardening" type="number" dimension="pure number" range="nonnegative" default="0" help="The stiffness after yield, as a fraction of k."/>
      <key name="n" type="number" dimension="pure number" range="positive" default="2" help="The sharpness of the yield."/>
    </kind>
    <kind name="gap" class="org.duhamel.signals.laws.GapLaw" help="Bears only once the spring has shortened by its opening.">
      <key name="opening" type="number" range="nonnegative" default="0" help="The shortening at which it closes."/>
    </kind>
  </extension>
</plugin>
