<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.thalweg.design" name="Thalweg" class="org.thalweg.design.Activator"/>
  </extension>

  <!-- Thalweg's own products name their packages and read their files directly. An Eclipse IDE looks them up here. -->
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="basin" class="org.thalweg.dsl.resource.BasinResource$Factory"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:thalweg:basin:1" class="org.thalweg.model.basin.BasinPackage"/>
    <package uri="urn:thalweg:water:1" class="org.thalweg.model.water.WaterPackage"/>
    <package uri="urn:thalweg:environment:1" class="org.thalweg.model.environment.EnvironmentPackage"/>
    <package uri="urn:thalweg:energy:1" class="org.thalweg.model.energy.EnergyPackage"/>
    <package uri="urn:thalweg:agriculture:1" class="org.thalweg.model.agriculture.AgriculturePackage"/>
    <package uri="urn:thalweg:industry:1" class="org.thalweg.model.industry.IndustryPackage"/>
    <package uri="urn:thalweg:rules:1" class="org.thalweg.model.rules.RulesPackage"/>
    <package uri="urn:thalweg:objectives:1" class="org.thalweg.model.objectives.ObjectivesPackage"/>
    <package uri="urn:thalweg:planning:1" class="org.thalweg.model.planning.PlanningPackage"/>
  </extension>
</plugin>
