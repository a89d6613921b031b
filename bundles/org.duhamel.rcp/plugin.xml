<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.runtime.applications" id="application">
    <application><run class="org.duhamel.rcp.Application"/></application>
  </extension>
  <extension point="org.eclipse.core.runtime.products" id="product">
    <product name="Duhamel" application="org.duhamel.rcp.application">
      <property name="appName" value="Duhamel"/>
      <property name="windowImages" value="platform:/plugin/org.duhamel.ui/icons/model.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.duhamel.rcp.perspective" name="Duhamel" class="org.duhamel.rcp.Perspective" icon="platform:/plugin/org.duhamel.ui/icons/model.svg"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.duhamel.rcp.new" name="New Model..." defaultHandler="org.duhamel.rcp.FileHandler"/>
    <command id="org.duhamel.rcp.open" name="Open Model..." defaultHandler="org.duhamel.rcp.FileHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="org.duhamel.file" label="&amp;File">
        <command commandId="org.duhamel.rcp.new" mnemonic="N"/>
        <command commandId="org.duhamel.rcp.open" mnemonic="O"/>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save"/>
        <command commandId="org.eclipse.ui.file.saveAs"/>
        <command commandId="org.eclipse.ui.file.close"/>
        <separator name="exit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit"/>
      </menu>
      <menu id="org.duhamel.edit" label="&amp;Edit">
        <command commandId="org.eclipse.ui.edit.undo"/>
        <command commandId="org.eclipse.ui.edit.redo"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut"/>
        <command commandId="org.eclipse.ui.edit.copy"/>
        <command commandId="org.eclipse.ui.edit.paste"/>
        <separator name="find" visible="true"/>
        <command commandId="org.eclipse.ui.edit.findReplace"/>
        <command commandId="org.eclipse.ui.edit.text.contentAssist.proposals" label="Complete"/>
      </menu>
      <menu id="org.duhamel.run" label="&amp;Run">
        <command commandId="org.duhamel.ui.run" icon="platform:/plugin/org.duhamel.ui/icons/run.svg"/>
      </menu>
      <menu id="org.duhamel.window" label="&amp;Window">
        <command commandId="org.eclipse.ui.views.showView" label="Show View..."/>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset Layout"/>
        <command commandId="org.eclipse.ui.window.preferences"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.duhamel.toolbar">
        <command commandId="org.eclipse.ui.file.save"/>
        <command commandId="org.duhamel.ui.run" label="Run" mode="FORCE_TEXT" icon="platform:/plugin/org.duhamel.ui/icons/run.svg"/>
      </toolbar>
    </menuContribution>
  </extension>
  <!-- An activity that is never enabled hides what the platform's bundles add for programmers. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.duhamel.rcp.hidden" name="Programming tools">
      <enabledWhen><with variable="org.duhamel.never"><equals value="true"/></with></enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.duhamel.rcp.hidden" pattern="org\.eclipse\.(team|compare|ltk)[^/]*/.*"/>
    <activityPatternBinding activityId="org.duhamel.rcp.hidden" pattern="org\.eclipse\.ui\.(ide|editors)/.*(actionSet|ActionSet|WorkingSet|openFiles|convertLineDelimiters).*"/>
  </extension>
</plugin>
