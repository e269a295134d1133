<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="workbench" label="Thalweg workbench"/>
  <category-def name="sirius" label="Thalweg for Sirius"/>
  <feature id="org.thalweg.core.feature">
    <category name="workbench"/>
  </feature>
  <feature id="org.thalweg.energy.feature">
    <category name="workbench"/>
  </feature>
  <feature id="org.thalweg.agriculture.feature">
    <category name="workbench"/>
  </feature>
  <feature id="org.thalweg.analyses.feature">
    <category name="workbench"/>
  </feature>
  <feature id="org.thalweg.importers.feature">
    <category name="workbench"/>
  </feature>
  <feature id="org.thalweg.design.feature">
    <category name="sirius"/>
  </feature>
</site>
