<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.stowbench.core.rules">
    <rule id="hazard" name="Hazardous goods" class="com.example.hazard.HazardRule"
        help="Items with the attribute hazard stay on the floor, and apart from those of another hazard.">
      <parameter name="gap" label="Least gap" type="decimal" default="10" min="0"
          help="The clear distance between two different hazards, along the length or the width."/>
    </rule>
  </extension>
</plugin>
