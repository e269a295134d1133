<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.thalweg.extension.kinds">
    <metamodel file="solar.ecore"/>
    <formulation kind="floatingSolar" class="com.example.solar.FloatingSolar"/>
    <symbol kind="floatingSolar"
        path="M-8 -11 13 -11 8 5 -13 5Z | M-10.5 -3 10.5 -3M-1 -11 -6 5M6 -11 1 5M-12 10C-8 6 -4 14 0 10C4 6 8 14 12 10"/>
  </extension>
  <extension point="org.thalweg.extension.rules">
    <rule code="TOO_MUCH_COVER" severity="error" class="com.example.solar.CoverLimit"
        doc="Rafts take up, or may take up, more than 30 % of the lowest surface."/>
  </extension>
</plugin>
