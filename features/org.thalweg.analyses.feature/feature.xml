<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.thalweg.analyses.feature" label="Thalweg analyses" version="0.1.0.qualifier">
  <description>The studies that take many solves.</description>
  <requires>
    <import feature="org.thalweg.core.feature"/>
  </requires>
  <plugin id="org.thalweg.analysis.commands" version="0.0.0"/>
</feature>
