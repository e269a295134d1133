<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.thalweg.extension.features">
    <feature id="energy"/>
  </extension>
  <extension point="org.thalweg.extension.kinds">
    <formulation feature="energy" class="org.thalweg.solver.energy.EnergySector"/>
  </extension>
</plugin>
