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
    </solver>
  </extension>
</plugin>
