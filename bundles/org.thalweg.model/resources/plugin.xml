<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.thalweg.extension.kinds">
    <metamodel feature="core" package="org.thalweg.model.basin.BasinPackage"/>
    <metamodel feature="core" package="org.thalweg.model.water.WaterPackage"/>
    <metamodel feature="core" package="org.thalweg.model.environment.EnvironmentPackage"/>
    <metamodel feature="energy" package="org.thalweg.model.energy.EnergyPackage"/>
    <metamodel feature="agriculture" package="org.thalweg.model.agriculture.AgriculturePackage"/>
    <metamodel feature="core" package="org.thalweg.model.industry.IndustryPackage"/>
    <metamodel feature="core" package="org.thalweg.model.rules.RulesPackage"/>
    <metamodel feature="core" package="org.thalweg.model.objectives.ObjectivesPackage"/>
    <metamodel feature="core" package="org.thalweg.model.planning.PlanningPackage"/>
  </extension>
</plugin>
