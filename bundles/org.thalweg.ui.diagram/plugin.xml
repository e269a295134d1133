<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.thalweg.editor" name="Basin" icon="platform:/plugin/org.thalweg.ui/icons/thalweg.svg" class="org.thalweg.ui.diagram.DiagramEditor"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.thalweg.view.palette" name="Palette" icon="icons/palette.svg" class="org.thalweg.ui.diagram.PaletteView"/>
    <view id="org.thalweg.view.overview" name="Overview" icon="icons/overview.svg" class="org.thalweg.ui.diagram.OverviewView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.thalweg.rename" name="Rename" defaultHandler="org.thalweg.ui.diagram.DiagramCommands"/>
    <command id="org.thalweg.delete" name="Delete" defaultHandler="org.thalweg.ui.diagram.DiagramCommands"/>
    <command id="org.thalweg.export" name="Export Diagram…" defaultHandler="org.thalweg.ui.diagram.DiagramCommands"/>
    <command id="org.thalweg.river" name="River" defaultHandler="org.thalweg.ui.diagram.DiagramCommands"/>
    <command id="org.thalweg.grid" name="Grid" defaultHandler="org.thalweg.ui.diagram.DiagramCommands"/>
    <command id="org.thalweg.trade" name="Trade" defaultHandler="org.thalweg.ui.diagram.DiagramCommands"/>
    <command id="org.thalweg.zoomIn" name="Zoom In" defaultHandler="org.thalweg.ui.diagram.DiagramCommands"/>
    <command id="org.thalweg.zoomOut" name="Zoom Out" defaultHandler="org.thalweg.ui.diagram.DiagramCommands"/>
    <command id="org.thalweg.fit" name="Fit to Window" defaultHandler="org.thalweg.ui.diagram.DiagramCommands"/>
    <command id="org.thalweg.arrangeAll" name="Arrange All" defaultHandler="org.thalweg.ui.diagram.DiagramCommands"/>
    <command id="org.thalweg.arrangeSelection" name="Arrange Selection" defaultHandler="org.thalweg.ui.diagram.DiagramCommands"/>
    <command id="org.thalweg.alignRow" name="In a Row" defaultHandler="org.thalweg.ui.diagram.DiagramCommands"/>
    <command id="org.thalweg.alignColumn" name="In a Column" defaultHandler="org.thalweg.ui.diagram.DiagramCommands"/>
    <command id="org.thalweg.spread" name="Evenly Spaced" defaultHandler="org.thalweg.ui.diagram.DiagramCommands"/>
    <command id="org.thalweg.straighten" name="Straighten Links" defaultHandler="org.thalweg.ui.diagram.DiagramCommands"/>
    <command id="org.thalweg.map" name="Background Map…" defaultHandler="org.thalweg.ui.diagram.DiagramCommands"/>
    <command id="org.thalweg.noMap" name="Remove Background Map" defaultHandler="org.thalweg.ui.diagram.DiagramCommands"/>
    <command id="org.thalweg.locate" name="Place by Longitude and Latitude" defaultHandler="org.thalweg.ui.diagram.DiagramCommands"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F2" commandId="org.thalweg.rename" schemeId="org.thalweg.keys"/>
    <key sequence="M1+E" commandId="org.thalweg.export" schemeId="org.thalweg.keys"/>
    <key sequence="M1+1" commandId="org.thalweg.river" schemeId="org.thalweg.keys"/>
    <key sequence="M1+2" commandId="org.thalweg.grid" schemeId="org.thalweg.keys"/>
    <key sequence="M1+3" commandId="org.thalweg.trade" schemeId="org.thalweg.keys"/>
    <key sequence="M1+=" commandId="org.thalweg.zoomIn" schemeId="org.thalweg.keys"/>
    <key sequence="M1+-" commandId="org.thalweg.zoomOut" schemeId="org.thalweg.keys"/>
    <key sequence="M1+0" commandId="org.thalweg.fit" schemeId="org.thalweg.keys"/>
    <key sequence="M1+L" commandId="org.thalweg.arrangeAll" schemeId="org.thalweg.keys"/>
    <key sequence="M1+M2+L" commandId="org.thalweg.arrangeSelection" schemeId="org.thalweg.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.thalweg.menu.file?after=export">
      <command commandId="org.thalweg.export"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.thalweg.menu.edit?after=elements">
      <command commandId="org.thalweg.rename"/>
      <command commandId="org.thalweg.delete"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=diagram">
      <menu id="org.thalweg.menu.diagram" label="Diagram" mnemonic="D">
        <command commandId="org.thalweg.river"/>
        <command commandId="org.thalweg.grid"/>
        <command commandId="org.thalweg.trade"/>
        <separator name="group8" visible="true"/>
        <command commandId="org.thalweg.zoomIn"/>
        <command commandId="org.thalweg.zoomOut"/>
        <command commandId="org.thalweg.fit"/>
        <separator name="group9" visible="true"/>
        <command commandId="org.thalweg.arrangeAll"/>
        <command commandId="org.thalweg.arrangeSelection"/>
        <menu id="org.thalweg.menu.align" label="Align">
          <command commandId="org.thalweg.alignRow"/>
          <command commandId="org.thalweg.alignColumn"/>
          <command commandId="org.thalweg.spread"/>
        </menu>
        <command commandId="org.thalweg.straighten"/>
        <separator name="group10" visible="true"/>
        <command commandId="org.thalweg.map"/>
        <command commandId="org.thalweg.noMap"/>
        <command commandId="org.thalweg.locate"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
