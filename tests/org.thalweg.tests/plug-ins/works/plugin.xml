<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.thalweg.extension.kinds">
    <metamodel file="works.ecore"/>
    <formulation kind="desalter" class="com.example.works.Desalter"/>
    <symbol kind="desalter" path="M-11 -11 11 -11 11 11 -11 11Z | M0 -7C6 2 4 7 0 7C-4 7 -6 2 0 -7"/>
  </extension>
  <extension point="org.thalweg.extension.rules">
    <rule code="THIRSTY_DESALTER" severity="warning" doc="A desalter needs over 10 kWh/m3." class="com.example.works.Thirst"/>
  </extension>
  <extension point="org.thalweg.extension.importers">
    <importer name="towns" title="a list of towns" class="com.example.works.Towns"/>
  </extension>
  <extension point="org.thalweg.extension.solvers">
    <solver name="twice" class="com.example.works.Twice"/>
  </extension>
  <extension point="org.thalweg.extension.reportSections">
    <section title="Desalination" class="com.example.works.Summary"/>
  </extension>
</plugin>
