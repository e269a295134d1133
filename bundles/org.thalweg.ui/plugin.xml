<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.thalweg.ui.app.Application"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.thalweg.ui.application" name="Thalweg">
      <property name="appName" value="Thalweg"/>
      <property name="cssTheme" value="none"/>
      <property name="preferenceCustomization" value="defaults.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.thalweg.perspective" name="Basin" class="org.thalweg.ui.app.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.thalweg.welcome" name="Welcome" icon="icons/thalweg.svg" class="org.thalweg.ui.app.Welcome"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.thalweg.view.text" name="Text" icon="icons/text.svg" class="org.thalweg.ui.text.TextView"/>
    <view id="org.thalweg.view.properties" name="Properties" icon="icons/properties.svg" class="org.thalweg.ui.properties.PropertiesView"/>
    <view id="org.thalweg.view.outline" name="Outline" icon="icons/outline.svg" class="org.thalweg.ui.lists.OutlineView"/>
    <view id="org.thalweg.view.problems" name="Problems" icon="icons/problems.svg" class="org.thalweg.ui.lists.ProblemsView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.thalweg.new" name="New Basin…" defaultHandler="org.thalweg.ui.app.FileCommands"/>
    <command id="org.thalweg.open" name="Open File…" defaultHandler="org.thalweg.ui.app.FileCommands"/>
    <command id="org.thalweg.save" name="Save" defaultHandler="org.thalweg.ui.app.FileCommands"/>
    <command id="org.thalweg.saveAs" name="Save As…" defaultHandler="org.thalweg.ui.app.FileCommands"/>
    <command id="org.thalweg.close" name="Close" defaultHandler="org.thalweg.ui.app.FileCommands"/>
    <command id="org.thalweg.quit" name="Quit" defaultHandler="org.thalweg.ui.app.FileCommands"/>
    <command id="org.thalweg.undo" name="Undo" defaultHandler="org.thalweg.ui.app.ModelCommands"/>
    <command id="org.thalweg.redo" name="Redo" defaultHandler="org.thalweg.ui.app.ModelCommands"/>
    <command id="org.thalweg.find" name="Find by Name…" defaultHandler="org.thalweg.ui.app.ModelCommands"/>
    <command id="org.thalweg.format" name="Format Text" defaultHandler="org.thalweg.ui.app.ModelCommands"/>
    <command id="org.thalweg.run" name="Run" defaultHandler="org.thalweg.ui.app.ModelCommands"/>
    <command id="org.thalweg.stop" name="Stop" defaultHandler="org.thalweg.ui.app.ModelCommands"/>
    <command id="org.thalweg.check" name="Check All Scenarios" defaultHandler="org.thalweg.ui.app.ModelCommands"/>
    <command id="org.thalweg.whatIf" name="What If" defaultHandler="org.thalweg.ui.app.ModelCommands"/>
    <command id="org.thalweg.explain" name="Why This Price?" defaultHandler="org.thalweg.ui.app.ModelCommands"/>
    <command id="org.thalweg.addScenario" name="New Scenario…" defaultHandler="org.thalweg.ui.app.ModelCommands"/>
    <command id="org.thalweg.saveRun" name="Save Run As…" defaultHandler="org.thalweg.ui.app.ModelCommands"/>
    <command id="org.thalweg.openRun" name="Open Saved Run…" defaultHandler="org.thalweg.ui.app.ModelCommands"/>
    <command id="org.thalweg.welcome" name="Welcome" defaultHandler="org.thalweg.ui.app.WindowCommands"/>
    <command id="org.thalweg.manual" name="Manual" defaultHandler="org.thalweg.ui.app.WindowCommands"/>
    <command id="org.thalweg.tutorial" name="Tutorial" defaultHandler="org.thalweg.ui.app.WindowCommands"/>
    <command id="org.thalweg.about" name="About" defaultHandler="org.thalweg.ui.app.WindowCommands"/>
    <command id="org.thalweg.resetLayout" name="Reset Window Layout" defaultHandler="org.thalweg.ui.app.WindowCommands"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.thalweg.keys" name="Thalweg"/>
    <key sequence="M1+X" commandId="org.eclipse.ui.edit.cut" schemeId="org.thalweg.keys"/>
    <key sequence="M1+C" commandId="org.eclipse.ui.edit.copy" schemeId="org.thalweg.keys"/>
    <key sequence="M1+V" commandId="org.eclipse.ui.edit.paste" schemeId="org.thalweg.keys"/>
    <key sequence="M1+A" commandId="org.eclipse.ui.edit.selectAll" schemeId="org.thalweg.keys"/>
    <key sequence="M1+N" commandId="org.thalweg.new" schemeId="org.thalweg.keys"/>
    <key sequence="M1+O" commandId="org.thalweg.open" schemeId="org.thalweg.keys"/>
    <key sequence="M1+S" commandId="org.thalweg.save" schemeId="org.thalweg.keys"/>
    <key sequence="M1+M2+S" commandId="org.thalweg.saveAs" schemeId="org.thalweg.keys"/>
    <key sequence="M1+W" commandId="org.thalweg.close" schemeId="org.thalweg.keys"/>
    <key sequence="M1+Q" commandId="org.thalweg.quit" schemeId="org.thalweg.keys"/>
    <key sequence="M1+Z" commandId="org.thalweg.undo" schemeId="org.thalweg.keys"/>
    <key sequence="M1+Y" commandId="org.thalweg.redo" schemeId="org.thalweg.keys"/>
    <key sequence="M1+M2+Z" commandId="org.thalweg.redo" schemeId="org.thalweg.keys"/>
    <key sequence="M1+F" commandId="org.thalweg.find" schemeId="org.thalweg.keys"/>
    <key sequence="M1+M2+F" commandId="org.thalweg.format" schemeId="org.thalweg.keys"/>
    <key sequence="F5" commandId="org.thalweg.run" schemeId="org.thalweg.keys"/>
    <key sequence="M2+F5" commandId="org.thalweg.stop" schemeId="org.thalweg.keys"/>
    <key sequence="F6" commandId="org.thalweg.explain" schemeId="org.thalweg.keys"/>
    <key sequence="F7" commandId="org.thalweg.check" schemeId="org.thalweg.keys"/>
    <key sequence="F8" commandId="org.thalweg.whatIf" schemeId="org.thalweg.keys"/>
    <key sequence="F1" commandId="org.thalweg.manual" schemeId="org.thalweg.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="org.thalweg.menu.file" label="File" mnemonic="F">
        <command commandId="org.thalweg.new"/>
        <command commandId="org.thalweg.open"/>
        <menu id="org.thalweg.menu.examples" label="Open Example">
          <dynamic id="org.thalweg.list.examples" class="org.thalweg.ui.app.Lists$Examples"/>
        </menu>
        <menu id="org.thalweg.menu.recent" label="Open Recent">
          <dynamic id="org.thalweg.list.recentfiles" class="org.thalweg.ui.app.Lists$RecentFiles"/>
        </menu>
        <dynamic id="org.thalweg.list.imports" class="org.thalweg.ui.app.Lists$Imports"/>
        <separator name="group1" visible="true"/>
        <command commandId="org.thalweg.save"/>
        <command commandId="org.thalweg.saveAs"/>
        <separator name="export"/>
        <separator name="group2" visible="true"/>
        <command commandId="org.thalweg.close"/>
        <command commandId="org.thalweg.quit"/>
      </menu>
      <menu id="org.thalweg.menu.edit" label="Edit" mnemonic="E">
        <command commandId="org.thalweg.undo"/>
        <command commandId="org.thalweg.redo"/>
        <separator name="group3" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" label="Cut"/>
        <command commandId="org.eclipse.ui.edit.copy" label="Copy"/>
        <command commandId="org.eclipse.ui.edit.paste" label="Paste"/>
        <command commandId="org.eclipse.ui.edit.selectAll" label="Select All"/>
        <separator name="elements" visible="true"/>
        <separator name="group4" visible="true"/>
        <command commandId="org.thalweg.find"/>
        <command commandId="org.thalweg.format"/>
      </menu>
      <separator name="diagram"/>
      <menu id="org.thalweg.menu.model" label="Model" mnemonic="M">
        <command commandId="org.thalweg.run"/>
        <command commandId="org.thalweg.stop"/>
        <command commandId="org.thalweg.explain"/>
        <command commandId="org.thalweg.whatIf"/>
        <command commandId="org.thalweg.check"/>
        <separator name="group5" visible="true"/>
        <command commandId="org.thalweg.addScenario"/>
        <separator name="group6" visible="true"/>
        <command commandId="org.thalweg.saveRun"/>
        <command commandId="org.thalweg.openRun"/>
      </menu>
      <menu id="org.thalweg.menu.window" label="Window" mnemonic="W">
        <dynamic id="org.thalweg.list.views" class="org.thalweg.ui.app.Lists$Views"/>
        <separator name="group7" visible="true"/>
        <command commandId="org.thalweg.resetLayout"/>
      </menu>
      <menu id="org.thalweg.menu.help" label="Help" mnemonic="H">
        <command commandId="org.thalweg.welcome"/>
        <command commandId="org.thalweg.manual"/>
        <command commandId="org.thalweg.tutorial"/>
        <command commandId="org.thalweg.about"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
