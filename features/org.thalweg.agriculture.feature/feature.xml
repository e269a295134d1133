<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.thalweg.agriculture.feature" label="Thalweg agriculture" version="0.1.0.qualifier">
  <description>Irrigation, farms, crop markets and trade.</description>
  <requires>
    <import feature="org.thalweg.core.feature"/>
  </requires>
  <plugin id="org.thalweg.solver.agriculture" version="0.0.0"/>
</feature>
