<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.stowbench.ui.instance.editor" name="Instance" class="org.stowbench.ui.instance.InstanceEditor"
        icon="platform:/plugin/org.stowbench.ui/icons/instance.svg"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.stowbench.ui.instance.metrics" name="Instance Metrics" class="org.stowbench.ui.instance.MetricsView"
        icon="platform:/plugin/org.stowbench.ui/icons/chart.svg"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.stowbench.ui.instance.new" name="New Instance"
        defaultHandler="org.stowbench.ui.instance.wizards.Handlers$New"/>
    <command id="org.stowbench.ui.instance.import" name="Import"
        defaultHandler="org.stowbench.ui.instance.wizards.Handlers$Import">
      <commandParameter id="file" name="File" optional="true"/>
    </command>
    <command id="org.stowbench.ui.instance.generate" name="Generate"
        defaultHandler="org.stowbench.ui.instance.wizards.Handlers$Generate"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+N" commandId="org.stowbench.ui.instance.new" schemeId="org.stowbench.ui.keys"/>
    <key sequence="M1+I" commandId="org.stowbench.ui.instance.import" schemeId="org.stowbench.ui.keys"/>
    <key sequence="M1+G" commandId="org.stowbench.ui.instance.generate" schemeId="org.stowbench.ui.keys"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?before=new">
      <command commandId="org.stowbench.ui.instance.new" label="New Instance" mnemonic="N"
          icon="platform:/plugin/org.stowbench.ui/icons/new.svg"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=import">
      <command commandId="org.stowbench.ui.instance.import" label="Import…" mnemonic="I"
          icon="platform:/plugin/org.stowbench.ui/icons/import.svg"/>
      <command commandId="org.stowbench.ui.instance.generate" label="Generate…" mnemonic="G"
          icon="platform:/plugin/org.stowbench.ui/icons/generate.svg"/>
    </menuContribution>
  </extension>
</plugin>
