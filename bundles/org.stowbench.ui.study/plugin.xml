<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.stowbench.ui.study.editor" name="Study" class="org.stowbench.ui.study.StudyEditor"
        icon="platform:/plugin/org.stowbench.ui/icons/study.svg"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.stowbench.ui.study.new" name="New Study" description="Compare solvers, or variants of a problem"
        defaultHandler="org.stowbench.ui.study.NewStudy"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=new">
      <command commandId="org.stowbench.ui.study.new" mnemonic="y" icon="platform:/plugin/org.stowbench.ui/icons/study.svg"/>
    </menuContribution>
  </extension>
</plugin>
