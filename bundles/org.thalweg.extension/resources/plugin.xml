<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="kinds" name="Kinds of element"/>
  <extension-point id="rules" name="Validation rules"/>
  <extension-point id="importers" name="Importers"/>
  <extension-point id="solvers" name="Solvers"/>
  <extension-point id="reportSections" name="Report sections"/>
  <!-- For Thalweg's own bundles. -->
  <extension-point id="features" name="Features"/>
</plugin>
