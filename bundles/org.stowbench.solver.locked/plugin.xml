<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.stowbench.core.solvers">
    <solver id="locked-position" name="Locked position (Sørset and Vikhagen)" class="org.stowbench.solver.locked.LockedPositionSolver"
        help="Packs a few boxes at a time by the exact model, and locks them. Work is counted as by mip.">
      <parameter name="boxes" label="Boxes at a time" type="integer" default="4" min="1" max="100"
          help="How many boxes the model places at a time."/>
      <parameter name="order" label="Order" type="choice" choices="weight,volume,given" default="weight"
          help="The heaviest first, the largest first, or as the instance lists them."/>
      <parameter name="start" label="Start of a step" type="choice" choices="first-fit,none" default="first-fit"
          help="first-fit: the model improves on a quick placement. none: the model works alone, as published,
              and first fit only finishes the plan if the limit is reached."/>
    </solver>
  </extension>
</plugin>
