<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.thalweg.extension.features">
    <feature id="agriculture"/>
  </extension>
  <extension point="org.thalweg.extension.kinds">
    <formulation feature="agriculture" class="org.thalweg.solver.agriculture.AgricultureSector"/>
  </extension>
</plugin>
