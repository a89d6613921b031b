<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.duhamel.ui.charts.structure" name="Structure" category="org.duhamel" icon="platform:/plugin/org.duhamel.ui/icons/structure.svg" class="org.duhamel.ui.charts.StructureView"/>
    <view id="org.duhamel.ui.charts.curves" name="Curves" category="org.duhamel" icon="platform:/plugin/org.duhamel.ui/icons/curves.svg" class="org.duhamel.ui.charts.ChartView"/>
    <view id="org.duhamel.ui.charts.shapes" name="Shapes" category="org.duhamel" icon="platform:/plugin/org.duhamel.ui/icons/shapes.svg" class="org.duhamel.ui.charts.ChartView"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.duhamel.ui.charts.record" name="Record" icon="platform:/plugin/org.duhamel.ui/icons/record.svg" class="org.duhamel.ui.charts.RecordEditor"/>
  </extension>
</plugin>
