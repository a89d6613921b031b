<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.duhamel.rcp.feature" label="Duhamel workbench" version="0.1.0.qualifier" provider-name="Duhamel">
  <description>The stand-alone application, and the parts of the platform that it needs but no bundle requires by name.</description>
  <plugin id="org.duhamel.rcp" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.apache.aries.spifly.dynamic.bundle" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="wrapped.batik-util" version="0.0.0"/>
  <plugin id="wrapped.batik-constants" version="0.0.0"/>
  <plugin id="wrapped.batik-i18n" version="0.0.0"/>
  <plugin id="wrapped.xmlgraphics-commons" version="0.0.0"/>
  <plugin id="wrapped.xml-apis-ext" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" ws="gtk" os="linux" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.aarch64" ws="gtk" os="linux" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" ws="win32" os="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" ws="cocoa" os="macosx" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" ws="cocoa" os="macosx" arch="aarch64" version="0.0.0"/>
</feature>
