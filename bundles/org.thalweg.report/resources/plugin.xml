<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.thalweg.extension.kinds">
    <!-- docs/plug-ins.md says how a symbol is written. -->
    <symbol feature="core" kind="other" path="M-10 -10 10 -10 10 10 -10 10Z | O0 0 3 3"/>
    <symbol feature="core" kind="basin" path="O0 0 12 12 | M-5 -10C6 -6 -8 0 2 3C6 5 4 8 3 11"/>
    <symbol feature="core" kind="scenario" path="M-10 -12 4 -12 10 -6 10 12 -10 12Z | M-5 7 0 1 0 -6M0 1 5 7"/>
    <symbol feature="core" kind="region" path="M-9 12 -9 -11 11 -11 6 -4 11 3 -7 3 -7 12Z |"/>
    <symbol feature="core" kind="node" path="O0 0 8 8 |"/>
    <symbol feature="core" kind="catchment" path="M-12 -3C-12 -12 -2 -13 4 -11C13 -9 13 2 8 7C5 10 2 11 0 13C-6 9 -12 5 -12 -3Z | M0 10 0 2 -6 -5M0 2 6 -4M-3 -1.5 0 -7"/>
    <symbol feature="core" kind="gauge" path="M-5 -13 5 -13 5 13 -5 13Z | M-5 -8 1 -8M-5 -3 -1 -3M-5 2 1 2M-12 8C-8 4 -4 12 0 8C4 4 8 12 12 8"/>
    <symbol feature="core" kind="reservoir" path="M0 -13 14 10 -14 10Z |"/>
    <symbol feature="core" kind="lake" path="O0 0 13 9 | M-7 0C-4 -4 -3 -4 0 0C3 4 4 4 7 0"/>
    <symbol feature="core" kind="outlet" path="M-12 -8 12 -8C12 16 -12 16 -12 -8Z | M-7 -3C-3 -7 3 1 7 -3M-5 3C-2 0 2 6 5 3"/>
    <symbol feature="core" kind="aquifer" path="M-13 -8 13 -8 9 9 -9 9Z | M-8 -3 -3 -3M1 -3 8 -3M-6 3 1 3M4 3 6 3"/>
    <symbol feature="core" kind="user" path="M0 -12 12 -1 9 -1 9 11 -9 11 -9 -1 -12 -1Z | M-2.5 11 -2.5 3 2.5 3 2.5 11"/>
    <symbol feature="core" kind="transfer" path="M-12 -4 3 -4 3 -10 13 0 3 10 3 4 -12 4Z |"/>
    <symbol feature="core" kind="minimumFlow" path="M13 0C7 -10 -2 -9 -7 -2L-13 -7 -13 7 -7 2C-2 9 7 10 13 0Z | O6 -1 0.7 0.7"/>
    <symbol feature="energy" kind="hydropower" path="O0 0 11 11 | M0 0C-4 -2 -3 -6 0 -8M0 0C2 -4 6 -3 8 0M0 0C4 2 3 6 0 8M0 0C-2 4 -6 3 -8 0"/>
    <symbol feature="energy" kind="plant" path="M-11 11 -11 -1 -4 -6 -4 -1 3 -6 3 -1 5 -1 6 -12 10 -12 11 11Z | M-7 5 -4 5M-1 5 2 5M5 5 7 5"/>
    <symbol feature="energy" kind="powerMarket" path="M-7 -12 7 -12 14 0 7 12 -7 12 -14 0Z | M2 -8 -5 1.5 -0.5 1.5 -2 8 5 -1.5 0.5 -1.5Z"/>
    <symbol feature="energy" kind="fuelMarket" path="M-9 -12 9 -12 9 12 -9 12Z | M-9 -7 9 -7M-9 7 9 7M0 -4.5C4 1 3 4 0 4C-3 4 -4 1 0 -4.5"/>
    <symbol feature="energy" kind="line" path="M0 -12 7 12 -7 12Z | M-10 -6 10 -6M-12 0 12 0M-4 3 6 11M4 3 -6 11"/>
    <symbol feature="energy" kind="loadSegment" path="M-11 11 -11 1 -4 1 -4 -11 4 -11 4 -4 11 -4 11 11Z | M-4 1 -4 11M4 -4 4 11"/>
    <symbol feature="energy" kind="fuel" path="M0 -13C3 -6 9 -3 9 4C9 15 -9 15 -9 4C-9 -1 -2 -4 0 -13Z | M0 2C5 7 2 9 0 9C-2 9 -5 7 0 2"/>
    <symbol feature="agriculture" kind="crop" path="M-10 11C-13 -6 -2 -12 11 -11C12 2 6 13 -10 11Z | M-10 11 5 -5"/>
    <symbol feature="agriculture" kind="culture" path="O0 0 11 11 | M0 8 0 -1M0 2C0 -4 4 -5 6 -5M0 3C0 -2 -4 -3 -6 -3"/>
    <symbol feature="agriculture" kind="field" path="M-11 -9 11 -9 11 9 -11 9Z | M0 -9 0 9M-11 0 11 0"/>
    <symbol feature="agriculture" kind="farmType" path="M-11 11 -11 -3 -6 -10 6 -10 11 -3 11 11Z | M-4 11 -4 1 4 1 4 11 -4 1"/>
    <symbol feature="agriculture" kind="farmZone" path="M-8 -9 8 -9 13 10 -13 10Z | M-4 -6 -7 7M0 -6 0 7M4 -6 7 7"/>
    <symbol feature="agriculture" kind="cropCalendar" path="M-11 -9 11 -9 11 12 -11 12Z | M-11 -3 11 -3M-6 -12 -6 -7M6 -12 6 -7M0 10 0 3M0 6 4 1M0 7 -4 2"/>
    <symbol feature="agriculture" kind="scheme" path="M-12 -10 12 -10 12 10 -12 10Z | M-12 -5 12 -5M-7 -5 -7 7M0 -5 0 7M7 -5 7 7"/>
    <symbol feature="agriculture" kind="cropMarket" path="M-9 -11 9 -11 13 -2 10 -2 10 11 -10 11 -10 -2 -13 -2Z | M-10 -2 10 -2M-3 -11 -4 -2M3 -11 4 -2M-6 5 6 5"/>
    <symbol feature="agriculture" kind="route" path="M-13 0 -5 -8 -5 -3 5 -3 5 -8 13 0 5 8 5 3 -5 3 -5 8Z |"/>
    <symbol feature="core" kind="industry" path="M-12 11 -12 -12 -7 -12 -7 -3 12 -3 12 11Z | O3 4 3.2 3.2M3 -1 3 0.8M3 7.2 3 9M-2 4 -0.2 4M6.2 4 8 4"/>
    <symbol feature="core" kind="ecosystem" path="M0 -13C9 -13 14 -3 8 3L2 4 2 12 -2 12 -2 4 -8 3C-14 -3 -9 -13 0 -13Z | M0 4 0 -7M0 0 -4 -4M0 -2 4 -6"/>
    <symbol feature="core" kind="process" path="M0 -13 13 0 0 13 -13 0Z | M-6 -2 5 -2 2 -5M6 2 -5 2 -2 5"/>
    <symbol feature="core" kind="rule" path="M-10 -12 10 -12 10 12 -10 12Z | M5 -7 -5 -2 5 3M-5 7 5 7"/>
    <symbol feature="core" kind="project" path="M-9 12 -9 -8 -12 -8 -6 -13 13 -8 -4 -8 -4 12Z | M8 -8 8 1M5 1 11 1 11 6 5 6Z"/>
    <symbol feature="core" kind="objective" path="O0 0 12 12 | O0 0 7 7O0 0 2 2"/>
    <symbol feature="core" kind="budget" path="M-12 -8 12 -8 12 8 -12 8Z | O0 0 4 4M-9 0 -7 0M7 0 9 0"/>
    <symbol feature="core" kind="uncertain" path="M-13 10 -9 8 -6 2 -3 -8 0 -11 3 -8 6 2 9 8 13 10Z | M0 -5 0 10"/>
    <symbol feature="core" kind="growth" path="M-11 11 -11 4 -4 4 -4 -3 4 -3 4 -11 11 -11 11 11Z | M-4 4 -4 11M4 -3 4 11"/>
  </extension>
  <extension point="org.thalweg.extension.reportSections">
    <section feature="core" title="Assumptions" class="org.thalweg.report.page.Appendix$Assumptions"/>
    <section feature="core" title="Warnings" class="org.thalweg.report.page.Appendix$Warnings"/>
    <section feature="core" title="Provenance" class="org.thalweg.report.page.Appendix$Origins"/>
  </extension>
</plugin>
