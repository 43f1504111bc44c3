<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application thread="main">
      <run class="org.stowbench.cli.Application"/>
    </application>
  </extension>
</plugin>
