<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.stowbench.ui.tests.gated" name="Gated" class="org.stowbench.ui.tests.GatedEditor"
        icon="platform:/plugin/org.stowbench.ui/icons/instance.svg"/>
  </extension>
</plugin>
