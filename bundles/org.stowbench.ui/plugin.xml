<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application><run class="org.stowbench.ui.app.Application"/></application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Stowbench" application="org.stowbench.ui.workbench">
      <property name="appName" value="Stowbench"/>
      <property name="windowImages" value="icons/plan.svg,icons/logo.svg"/>
      <property name="preferenceCustomization" value="defaults.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/light.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_default"/></stylesheet>
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.stowbench.ui.perspective" name="Stowbench" icon="icons/plan.svg" class="org.stowbench.ui.app.Perspective"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.stowbench.ui.solve" name="Solve" icon="icons/solve.svg" class="org.stowbench.ui.solve.SolveView"/>
    <view id="org.stowbench.ui.files" name="Files" icon="icons/folder.svg" class="org.stowbench.ui.start.FilesView"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.stowbench.ui.start" name="Start" icon="icons/home.svg" class="org.stowbench.ui.start.StartEditor"/>
  </extension>

  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.stowbench.ui.documents" class="org.stowbench.ui.editor.DocumentInputFactory"/>
    <factory id="org.stowbench.ui.pages" class="org.stowbench.ui.editor.PageEditor$Factory"/>
  </extension>

  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.stowbench.ui.editorState" type="org.eclipse.ui.IEditorPart" namespace="org.stowbench.ui"
        properties="canUndo,canRedo,canSolve,canStop,canExport" class="org.stowbench.ui.app.EditorState"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.stowbench.ui.open" name="Open" defaultHandler="org.stowbench.ui.app.Handlers$Open"/>
    <command id="org.stowbench.ui.start" name="Start Page" defaultHandler="org.stowbench.ui.app.Handlers$Start"/>
    <command id="org.stowbench.ui.export" name="Export"/>
    <command id="org.stowbench.ui.solve" name="Solve"/>
    <command id="org.stowbench.ui.stop" name="Stop"/>
    <command id="org.stowbench.ui.dark" name="Dark Theme" defaultHandler="org.stowbench.ui.app.Handlers$Dark"/>
    <command id="org.stowbench.ui.about" name="About" defaultHandler="org.stowbench.ui.app.Handlers$About"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.edit.undo" class="org.stowbench.ui.app.Handlers$Undo">
      <enabledWhen><with variable="activeEditor"><test property="org.stowbench.ui.canUndo" forcePluginActivation="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.redo" class="org.stowbench.ui.app.Handlers$Redo">
      <enabledWhen><with variable="activeEditor"><test property="org.stowbench.ui.canRedo" forcePluginActivation="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.stowbench.ui.solve" class="org.stowbench.ui.app.Handlers$Solve">
      <enabledWhen><with variable="activeEditor"><test property="org.stowbench.ui.canSolve" forcePluginActivation="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.stowbench.ui.stop" class="org.stowbench.ui.app.Handlers$Stop">
      <enabledWhen><with variable="activeEditor"><test property="org.stowbench.ui.canStop" forcePluginActivation="true"/></with></enabledWhen>
    </handler>
    <handler commandId="org.stowbench.ui.export" class="org.stowbench.ui.app.Handlers$Export">
      <enabledWhen><with variable="activeEditor"><test property="org.stowbench.ui.canExport" forcePluginActivation="true"/></with></enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.stowbench.ui.keys" name="Stowbench"/>
    <key sequence="M1+O" commandId="org.stowbench.ui.open" schemeId="org.stowbench.ui.keys"/>
    <key sequence="M1+E" commandId="org.stowbench.ui.export" schemeId="org.stowbench.ui.keys"/>
    <key sequence="F5" commandId="org.stowbench.ui.solve" schemeId="org.stowbench.ui.keys"/>
    <key sequence="M2+F5" commandId="org.stowbench.ui.stop" schemeId="org.stowbench.ui.keys"/>
    <key sequence="M1+S" commandId="org.eclipse.ui.file.save" schemeId="org.stowbench.ui.keys"/>
    <key sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs" schemeId="org.stowbench.ui.keys"/>
    <key sequence="M1+W" commandId="org.eclipse.ui.file.close" schemeId="org.stowbench.ui.keys"/>
    <key sequence="M1+M2+W" commandId="org.eclipse.ui.file.closeAll" schemeId="org.stowbench.ui.keys"/>
    <key sequence="M1+Q" commandId="org.eclipse.ui.file.exit" schemeId="org.stowbench.ui.keys"/>
    <key sequence="M1+Z" commandId="org.eclipse.ui.edit.undo" schemeId="org.stowbench.ui.keys"/>
    <key sequence="M1+Y" commandId="org.eclipse.ui.edit.redo" schemeId="org.stowbench.ui.keys"/>
    <key sequence="M1+M2+Z" commandId="org.eclipse.ui.edit.redo" schemeId="org.stowbench.ui.keys"/>
    <key sequence="M1+X" commandId="org.eclipse.ui.edit.cut" schemeId="org.stowbench.ui.keys"/>
    <key sequence="M1+C" commandId="org.eclipse.ui.edit.copy" schemeId="org.stowbench.ui.keys"/>
    <key sequence="M1+V" commandId="org.eclipse.ui.edit.paste" schemeId="org.stowbench.ui.keys"/>
    <key sequence="M1+A" commandId="org.eclipse.ui.edit.selectAll" schemeId="org.stowbench.ui.keys"/>
    <key sequence="DEL" commandId="org.eclipse.ui.edit.delete" schemeId="org.stowbench.ui.keys"/>
    <key sequence="M1+F" commandId="org.eclipse.ui.edit.findReplace" schemeId="org.stowbench.ui.keys"/>
    <key sequence="F12" commandId="org.eclipse.ui.window.activateEditor" schemeId="org.stowbench.ui.keys"/>
    <key sequence="M1+M" commandId="org.eclipse.ui.window.maximizePart" schemeId="org.stowbench.ui.keys"/>
    <key sequence="M1+F6" commandId="org.eclipse.ui.window.nextEditor" schemeId="org.stowbench.ui.keys"/>
    <key sequence="M1+M2+F6" commandId="org.eclipse.ui.window.previousEditor" schemeId="org.stowbench.ui.keys"/>
    <key sequence="M1+F7" commandId="org.eclipse.ui.window.nextView" schemeId="org.stowbench.ui.keys"/>
    <key sequence="M1+M2+F7" commandId="org.eclipse.ui.window.previousView" schemeId="org.stowbench.ui.keys"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="File" mnemonic="F">
        <separator name="new"/>
        <separator name="open" visible="true"/>
        <command commandId="org.stowbench.ui.open" label="Open…" mnemonic="O" icon="icons/open.svg"/>
        <menu id="recent" label="Open Recent" mnemonic="R">
          <dynamic id="org.stowbench.ui.recent" class="org.stowbench.ui.app.RecentMenu"/>
        </menu>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" label="Save" mnemonic="S" icon="icons/save.svg"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save As…" mnemonic="A"/>
        <command commandId="org.eclipse.ui.file.saveAll" label="Save All" mnemonic="v"/>
        <separator name="import" visible="true"/>
        <separator name="export"/>
        <command commandId="org.stowbench.ui.export" label="Export…" mnemonic="E" icon="icons/export.svg"/>
        <separator name="close" visible="true"/>
        <command commandId="org.eclipse.ui.file.close" label="Close" mnemonic="C"/>
        <command commandId="org.eclipse.ui.file.closeAll" label="Close All" mnemonic="l"/>
        <command commandId="org.eclipse.ui.file.exit" label="Quit" mnemonic="Q"/>
      </menu>
      <menu id="edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo" label="Undo" mnemonic="U" icon="icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" label="Redo" mnemonic="R" icon="icons/redo.svg"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" label="Cut" mnemonic="t"/>
        <command commandId="org.eclipse.ui.edit.copy" label="Copy" mnemonic="C" icon="icons/copy.svg"/>
        <command commandId="org.eclipse.ui.edit.paste" label="Paste" mnemonic="P" icon="icons/paste.svg"/>
        <command commandId="org.eclipse.ui.edit.delete" label="Delete" mnemonic="D" icon="icons/remove.svg"/>
        <command commandId="org.eclipse.ui.edit.selectAll" label="Select All" mnemonic="A"/>
        <command commandId="org.eclipse.ui.edit.findReplace" label="Filter" mnemonic="F"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="solve" label="Solve" mnemonic="S">
        <command commandId="org.stowbench.ui.solve" label="Solve" mnemonic="S" icon="icons/solve.svg"/>
        <command commandId="org.stowbench.ui.stop" label="Stop" mnemonic="t" icon="icons/stop.svg"/>
        <separator name="additions" visible="true"/>
      </menu>
      <separator name="additions"/>
      <menu id="tools" label="Tools" mnemonic="T">
        <separator name="additions"/>
      </menu>
      <menu id="window" label="Window" mnemonic="W">
        <dynamic id="org.stowbench.ui.views" class="org.stowbench.ui.app.ViewsMenu"/>
        <separator name="layout" visible="true"/>
        <command commandId="org.eclipse.ui.window.maximizePart" label="Maximise or Restore" mnemonic="M"/>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset Layout…" mnemonic="R"/>
        <command commandId="org.stowbench.ui.dark" label="Dark Theme" mnemonic="D" style="toggle"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="help" label="Help" mnemonic="H">
        <command commandId="org.stowbench.ui.start" label="Start Page" mnemonic="S" icon="icons/home.svg"/>
        <separator name="additions"/>
        <command commandId="org.stowbench.ui.about" label="About Stowbench" mnemonic="A"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.stowbench.ui.toolbar" label="Stowbench">
        <command commandId="org.stowbench.ui.start" label="Start Page" icon="icons/home.svg"/>
        <command commandId="org.stowbench.ui.instance.new" label="New Instance" icon="icons/new.svg"/>
        <command commandId="org.stowbench.ui.open" label="Open" icon="icons/open.svg"/>
        <command commandId="org.eclipse.ui.file.save" label="Save" icon="icons/save.svg"/>
        <separator name="edit" visible="true"/>
        <command commandId="org.eclipse.ui.edit.undo" label="Undo" icon="icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" label="Redo" icon="icons/redo.svg"/>
        <separator name="import" visible="true"/>
        <command commandId="org.stowbench.ui.instance.import" label="Import" icon="icons/import.svg" mode="FORCE_TEXT"/>
        <command commandId="org.stowbench.ui.solve" label="Solve" icon="icons/solve.svg" mode="FORCE_TEXT"/>
        <command commandId="org.stowbench.ui.stop" label="Stop" icon="icons/stop.svg" mode="FORCE_TEXT"/>
        <command commandId="org.stowbench.ui.export" label="Export" icon="icons/export.svg" mode="FORCE_TEXT"/>
        <separator name="additions" visible="true"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
