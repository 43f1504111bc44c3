<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.stowbench.core.solvers">
    <solver id="auto" name="Automatic" class="org.stowbench.solver.auto.AutoSolver"
        help="Beam search over blocks of boxes, with ruin and recreate across bins. It takes every
          objective and every rule. A unit of work is about one placement tried.">
      <parameter name="tidy" label="Tidy up" type="choice" choices="none,brief,full" default="brief"
          help="Once the objective is proved best, how long to go on for smaller bins, an emptier last
            bin and lower loads: not at all, for a moment, or until the limit."/>
    </solver>
  </extension>
</plugin>
