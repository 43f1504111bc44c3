<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.stowbench.core.solvers">
    <solver id="layered" name="Layered (Yan)" class="org.stowbench.solver.layered.LayeredSolver"
        help="Stacks one subset of the items after another by the exact model: in one bin under min-height,
            and with dividers between bins under min-cost. Work is counted as by mip.">
      <parameter name="subset" label="Items in a subset" type="integer" default="10" min="1" max="100"
          help="How many items the model places at a time."/>
      <parameter name="ordered" label="Largest first" type="boolean" default="true"
          help="Take the items by falling volume, and not in the instance's order."/>
      <parameter name="start" label="Start of a step" type="choice" choices="first-fit,none" default="first-fit"
          help="first-fit: the model improves on a quick placement. none: the model works alone, as published,
              and first fit only finishes the plan if the limit is reached."/>
    </solver>
  </extension>
</plugin>
