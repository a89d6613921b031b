<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.duhamel.feature" label="Duhamel" version="0.1.0.qualifier" provider-name="Duhamel">
  <description>A structural dynamics workbench: the model language, its editor, the solvers and the result views.</description>
  <plugin id="org.duhamel.numerics" version="0.0.0"/>
  <plugin id="org.duhamel.model" version="0.0.0"/>
  <plugin id="org.duhamel.mechanics" version="0.0.0"/>
  <plugin id="org.duhamel.analysis" version="0.0.0"/>
  <plugin id="org.duhamel.scene" version="0.0.0"/>
  <plugin id="org.duhamel.io" version="0.0.0"/>
  <plugin id="org.duhamel.signals" version="0.0.0"/>
  <plugin id="org.duhamel.elements.lumped" version="0.0.0"/>
  <plugin id="org.duhamel.elements.frame" version="0.0.0"/>
  <plugin id="org.duhamel.solver.modal" version="0.0.0"/>
  <plugin id="org.duhamel.solver.history" version="0.0.0"/>
  <plugin id="org.duhamel.solver.statics" version="0.0.0"/>
  <plugin id="org.duhamel.solver.frequency" version="0.0.0"/>
  <plugin id="org.duhamel.solver.spectrum" version="0.0.0"/>
  <plugin id="org.duhamel.solver.study" version="0.0.0"/>
  <plugin id="org.duhamel.dsl" version="0.0.0"/>
  <plugin id="org.duhamel.api" version="0.0.0"/>
  <plugin id="org.duhamel.dsl.ide" version="0.0.0"/>
  <plugin id="org.duhamel.dsl.ui" version="0.0.0"/>
  <plugin id="org.duhamel.ui" version="0.0.0"/>
  <plugin id="org.duhamel.ui.charts" version="0.0.0"/>
  <plugin id="org.duhamel.cli" version="0.0.0"/>
<plugin id="wrapped.aopalliance" version="0.0.0"/>
</feature>
