<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.thalweg.extension.features">
    <feature id="analyses"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.thalweg.menu.study?before=output">
      <command commandId="org.thalweg.compare"/>
      <command commandId="org.thalweg.sensitivity"/>
      <command commandId="org.thalweg.appraise"/>
      <command commandId="org.thalweg.invest"/>
      <command commandId="org.thalweg.foresight"/>
      <command commandId="org.thalweg.cooperation"/>
      <separator name="many" visible="true"/>
      <command commandId="org.thalweg.pareto"/>
      <command commandId="org.thalweg.ensemble"/>
      <command commandId="org.thalweg.policy"/>
      <command commandId="org.thalweg.simulate"/>
      <command commandId="org.thalweg.calibrate"/>
      <command commandId="org.thalweg.cooptimise"/>
    </menuContribution>
  </extension>
</plugin>
