<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.stowbench.ui.plugins.editor" name="Plug-ins" class="org.stowbench.ui.plugins.PluginsEditor"
        icon="platform:/plugin/org.stowbench.ui/icons/plugin.svg"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.stowbench.ui.plugins.open" name="Plug-ins" description="Install and remove plug-ins"
        defaultHandler="org.stowbench.ui.plugins.PluginsEditor$Open"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:tools?after=additions">
      <command commandId="org.stowbench.ui.plugins.open" mnemonic="P"
          icon="platform:/plugin/org.stowbench.ui/icons/plugin.svg"/>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.stowbench.ui.plugins.FolderWatch"/>
  </extension>
</plugin>
