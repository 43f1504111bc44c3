<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.stowbench.core.solvers">
    <solver id="wfbf" name="Weight First Best Fit" class="org.stowbench.solver.wfbf.WeightFirstBestFit"
        help="Deplano, Lersteau and Nguyen's heuristic. It fills the bins by priority, heaviest item first, each as low and as near the middle as the rules allow. One unit of work is one position examined.">
      <parameter name="repeats" label="Passes" type="integer" default="10" min="1"
          help="How many random orders to try, where bins of equal priority differ in shape."/>
      <parameter name="keep" label="Pass to keep" type="choice" choices="fewest-bins,objective" default="fewest-bins"
          help="fewest-bins: the first pass that opens the fewest, as in the paper. objective: the best by the instance's objective."/>
      <parameter name="step" label="Grid step" type="decimal" min="0"
          help="The spacing of positions on the floor. Without it, the greatest common divisor of the items' sides."/>
    </solver>
  </extension>
</plugin>
