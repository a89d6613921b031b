<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.resources.markers" id="org.duhamel.ui.problem" name="Model">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="org.duhamel.ui.solved" name="Run">
    <super type="org.duhamel.ui.problem"/>
    <persistent value="false"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="org.duhamel.ui.check" name="Check">
    <super type="org.duhamel.ui.solved"/>
    <persistent value="false"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.duhamel" name="Duhamel"/>
    <view id="org.duhamel.ui.models" name="Models" category="org.duhamel" icon="icons/folder.svg" class="org.duhamel.ui.internal.ModelsView"/>
    <view id="org.duhamel.ui.results" name="Results" category="org.duhamel" icon="icons/analysis.svg" class="org.duhamel.ui.internal.ResultsView"/>
    <view id="org.duhamel.ui.parameters" name="Parameters" category="org.duhamel" icon="icons/parameters.svg" class="org.duhamel.ui.internal.ParametersView"/>
    <view id="org.duhamel.ui.problems" name="Problems" category="org.duhamel" icon="icons/problems.svg" class="org.duhamel.ui.internal.ProblemsView"/>
    <view id="org.duhamel.ui.table" name="Table" category="org.duhamel" icon="icons/table.svg" class="org.duhamel.ui.internal.TableView"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.duhamel.ui.text" name="Text" class="org.duhamel.ui.saving.SafeEditor" icon="icons/table.svg"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.duhamel.ui.run" name="Run All Analyses" description="Runs the analyses of a model" defaultHandler="org.duhamel.ui.internal.RunHandler:RUN">
      <commandParameter id="analysis" name="Analysis" optional="true"/>
    </command>
    <command id="org.duhamel.ui.stop" name="Stop" description="Cancels every run" defaultHandler="org.duhamel.ui.internal.RunHandler:STOP"/>
    <command id="org.duhamel.ui.live" name="Live Mode" description="Reruns quick analyses as the text changes" defaultHandler="org.duhamel.ui.internal.RunHandler:LIVE"/>
    <command id="org.duhamel.ui.pin" name="Pin Results" description="Keeps the present results in the charts, under those of later runs" defaultHandler="org.duhamel.ui.internal.RunHandler:PIN"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.duhamel.ui.run" sequence="M1+R" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.duhamel.ui.stop" sequence="M1+M2+X" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#AbstractTextEditorContext?before=group.undo">
      <dynamic id="org.duhamel.ui.run.editor" class="org.duhamel.ui.internal.RunMenu"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.duhamel.run?after=analyses">
      <dynamic id="org.duhamel.ui.run.main" class="org.duhamel.ui.internal.RunMenu"/>
    </menuContribution>
  </extension>
</plugin>
