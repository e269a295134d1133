<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.thalweg.extension.kinds">
    <formulation feature="core" class="org.thalweg.solver.CoreSectors"/>
  </extension>
  <extension point="org.thalweg.extension.solvers">
    <solver feature="core" name="ojalgo" class="org.thalweg.solver.SolverChoice$OjAlgo"/>
    <solver feature="core" name="highs" class="org.thalweg.solver.SolverChoice$Highs"/>
  </extension>
</plugin>
