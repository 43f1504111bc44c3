<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.stowbench.core.rules">
    <rule id="test-drums" name="Drums" class="org.stowbench.osgi.tests.DrumsRule"
        help="Items with the attribute drum stand on the floor, and apart from each other.">
      <parameter name="distance" type="decimal" default="0" min="0"/>
    </rule>
    <rule id="test-misdeclared" class="org.stowbench.osgi.tests.DrumsRule">
      <parameter name="distance" type="furlongs"/>
    </rule>
    <rule id="test-classless" class="org.stowbench.osgi.tests.Missing"/>
  </extension>
</plugin>
