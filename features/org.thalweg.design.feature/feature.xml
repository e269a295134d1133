<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.thalweg.design.feature" label="Thalweg viewpoint for Sirius" version="0.1.0.qualifier">
  <description>
    River, grid and trade diagrams of .basin models. Install Sirius first, with AQL and its properties views.
  </description>
  <plugin id="org.thalweg.design" version="0.0.0"/>
  <!-- Needed at run time, though no bundle requires them. -->
  <plugin id="com.fasterxml.aalto-xml" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-compress" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <plugin id="wrapped.aopalliance" version="0.0.0"/>
  <plugin id="wrapped.ojalgo" version="0.0.0"/>
  <plugin id="wrapped.fastexcel-reader" version="0.0.0"/>
</feature>
