<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.thalweg.view.summary" name="Summary" icon="icons/summary.svg" class="org.thalweg.ui.results.SummaryView"/>
    <view id="org.thalweg.view.charts" name="Charts" icon="icons/charts.svg" class="org.thalweg.ui.results.ChartsView"/>
    <view id="org.thalweg.view.bottlenecks" name="Bottlenecks" icon="icons/bottlenecks.svg" class="org.thalweg.ui.results.BottlenecksView"/>
    <view id="org.thalweg.view.reasons" name="Reasons" icon="icons/summary.svg" class="org.thalweg.ui.results.ReasonsView"/>
    <view id="org.thalweg.view.whatIf" name="What If" icon="icons/charts.svg" class="org.thalweg.ui.results.WhatIfView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.thalweg.compare" name="Compare Scenarios…" defaultHandler="org.thalweg.ui.results.studies.StudyCommands"/>
    <command id="org.thalweg.sensitivity" name="Sensitivity…" defaultHandler="org.thalweg.ui.results.studies.StudyCommands"/>
    <command id="org.thalweg.appraise" name="Appraise Projects…" defaultHandler="org.thalweg.ui.results.studies.StudyCommands"/>
    <command id="org.thalweg.invest" name="Choose Investments…" defaultHandler="org.thalweg.ui.results.studies.StudyCommands"/>
    <command id="org.thalweg.foresight" name="Limited Foresight…" defaultHandler="org.thalweg.ui.results.studies.StudyCommands"/>
    <command id="org.thalweg.cooperation" name="Without Cooperation…" defaultHandler="org.thalweg.ui.results.studies.StudyCommands"/>
    <command id="org.thalweg.pareto" name="Pareto Front…" defaultHandler="org.thalweg.ui.results.studies.StudyCommands"/>
    <command id="org.thalweg.ensemble" name="Ensemble…" defaultHandler="org.thalweg.ui.results.studies.StudyCommands"/>
    <command id="org.thalweg.policy" name="Find a Policy…" defaultHandler="org.thalweg.ui.results.studies.StudyCommands"/>
    <command id="org.thalweg.simulate" name="Simulate a Saved Policy…" defaultHandler="org.thalweg.ui.results.studies.StudyCommands"/>
    <command id="org.thalweg.calibrate" name="Calibrate Farms…" defaultHandler="org.thalweg.ui.results.studies.StudyCommands"/>
    <command id="org.thalweg.cooptimise" name="Co-optimise Irrigation…" defaultHandler="org.thalweg.ui.results.studies.StudyCommands"/>
    <command id="org.thalweg.report" name="Report…" defaultHandler="org.thalweg.ui.results.studies.StudyCommands"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=org.thalweg.menu.model">
      <menu id="org.thalweg.menu.study" label="Study" mnemonic="S">
        <!-- The feature analyses adds its studies here. -->
        <separator name="output" visible="true"/>
        <command commandId="org.thalweg.report"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
