<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.thalweg.extension.kinds">
    <metamodel file="clumsy.ecore"/>
    <formulation kind="gadget" class="com.example.clumsy.Clumsy"/>
  </extension>
  <extension point="org.thalweg.extension.rules">
    <rule code="CLUMSY" severity="warning" class="com.example.clumsy.Clumsy"/>
  </extension>
  <extension point="org.thalweg.extension.importers">
    <importer name="clumsy" title="nowhere" class="com.example.clumsy.Clumsy"/>
  </extension>
  <extension point="org.thalweg.extension.solvers">
    <solver name="missing" class="com.example.clumsy.Missing"/>
    <solver name="stranger" class="com.example.clumsy.Clumsy"/>
    <solver name="short" class="com.example.clumsy.Clumsy$Short"/>
    <solver name="liar" class="com.example.clumsy.Clumsy$Liar"/>
    <solver name="silent" class="com.example.clumsy.Clumsy$Silent"/>
  </extension>
  <extension point="org.thalweg.extension.reportSections">
    <section title="Ragged" class="com.example.clumsy.Clumsy"/>
  </extension>
</plugin>
