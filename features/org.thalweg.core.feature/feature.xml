<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.thalweg.core.feature" label="Thalweg core" version="0.1.0.qualifier">
  <description>The workbench, the solvers and the water sector.</description>
  <plugin id="org.thalweg.ui" version="0.0.0"/>
  <plugin id="org.thalweg.ui.diagram" version="0.0.0"/>
  <plugin id="org.thalweg.ui.results" version="0.0.0"/>
  <!-- Needed at run time, though no bundle requires them. -->
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.aarch64" os="linux" ws="gtk" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" os="macosx" ws="cocoa" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="com.fasterxml.aalto-xml" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-compress" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <plugin id="wrapped.batik-util" version="0.0.0"/>
  <plugin id="wrapped.batik-constants" version="0.0.0"/>
  <plugin id="wrapped.batik-i18n" version="0.0.0"/>
  <plugin id="wrapped.xmlgraphics-commons" version="0.0.0"/>
  <plugin id="wrapped.xml-apis-ext" version="0.0.0"/>
  <plugin id="wrapped.aopalliance" version="0.0.0"/>
  <plugin id="wrapped.ojalgo" version="0.0.0"/>
  <plugin id="wrapped.fastexcel-reader" version="0.0.0"/>
</feature>
