<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.thalweg.importers.feature" label="Thalweg importers" version="0.1.0.qualifier">
  <description>Importers of other tools' models.</description>
  <requires>
    <import feature="org.thalweg.core.feature"/>
  </requires>
  <plugin id="org.thalweg.importers" version="0.0.0"/>
</feature>
