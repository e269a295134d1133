<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.thalweg.extension.features">
    <feature id="importers"/>
  </extension>
  <extension point="org.thalweg.extension.importers">
    <importer feature="importers" name="whatif" title="WHAT-IF" source="folder" class="org.thalweg.importers.WhatIf"/>
    <importer feature="importers" name="matpower" title="MATPOWER" class="org.thalweg.importers.Matpower"/>
  </extension>
</plugin>
