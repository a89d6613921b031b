<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- The extension points of org.duhamel.analysis. -->
<plugin>
  <extension-point id="analyses" name="Analyses" schema="schema/analyses.exsd"/>
  <extension-point id="elements" name="Element kinds" schema="schema/elements.exsd"/>
  <extension-point id="signals" name="Signals" schema="schema/signals.exsd"/>
  <extension-point id="dampings" name="Dampings" schema="schema/dampings.exsd"/>
  <extension-point id="curves" name="Curves" schema="schema/curves.exsd"/>
  <extension-point id="laws" name="Spring laws" schema="schema/laws.exsd"/>
  <extension-point id="readers" name="Readers of records and matrices" schema="schema/readers.exsd"/>
  <extension-point id="exporters" name="Exporters" schema="schema/exporters.exsd"/>
</plugin>
