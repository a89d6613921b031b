<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.duhamel.analysis.readers">
    <reader name="PEER AT2" class="org.duhamel.io.internal.PeerReader"/>
    <reader name="plain columns of text" class="org.duhamel.io.internal.ColumnsReader" fallback="true"/>
  </extension>
<extension point="org.duhamel.analysis.exporters">
    <exporter name="csv" label="CSV tables" per="table" class="org.duhamel.io.internal.export.CsvExporter"/>
    <exporter name="svg" label="SVG charts" per="chart" class="org.duhamel.io.internal.export.SvgExporter"/>
    <exporter name="png" label="PNG charts" per="chart" class="org.duhamel.io.internal.export.PngExporter"/>
  </extension>
</plugin>
