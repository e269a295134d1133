<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.thalweg.energy.feature" label="Thalweg energy" version="0.1.0.qualifier">
  <description>Hydropower, power plants, markets and the grid.</description>
  <requires>
    <import feature="org.thalweg.core.feature"/>
  </requires>
  <plugin id="org.thalweg.solver.energy" version="0.0.0"/>
</feature>
