<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.0"?>

<!--
-->

<plugin>

   <extension point="org.eclipse.emf.ecore.generated_package">
      <!-- @generated thalweg -->
      <package
            uri="urn:thalweg:basin:1"
            class="org.thalweg.model.basin.BasinPackage"
            genModel="resources/model/thalweg.genmodel"/>
   </extension>

   <extension point="org.eclipse.emf.ecore.generated_package">
      <!-- @generated thalweg -->
      <package
            uri="urn:thalweg:water:1"
            class="org.thalweg.model.water.WaterPackage"
            genModel="resources/model/thalweg.genmodel"/>
   </extension>

   <extension point="org.eclipse.emf.ecore.generated_package">
      <!-- @generated thalweg -->
      <package
            uri="urn:thalweg:environment:1"
            class="org.thalweg.model.environment.EnvironmentPackage"
            genModel="resources/model/thalweg.genmodel"/>
   </extension>

   <extension point="org.eclipse.emf.ecore.generated_package">
      <!-- @generated thalweg -->
      <package
            uri="urn:thalweg:energy:1"
            class="org.thalweg.model.energy.EnergyPackage"
            genModel="resources/model/thalweg.genmodel"/>
   </extension>

   <extension point="org.eclipse.emf.ecore.generated_package">
      <!-- @generated thalweg -->
      <package
            uri="urn:thalweg:agriculture:1"
            class="org.thalweg.model.agriculture.AgriculturePackage"
            genModel="resources/model/thalweg.genmodel"/>
   </extension>

   <extension point="org.eclipse.emf.ecore.generated_package">
      <!-- @generated thalweg -->
      <package
            uri="urn:thalweg:industry:1"
            class="org.thalweg.model.industry.IndustryPackage"
            genModel="resources/model/thalweg.genmodel"/>
   </extension>

</plugin>
