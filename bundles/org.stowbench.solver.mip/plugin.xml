<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="encodings" name="Rule encodings" schema="schema/encodings.exsd"/>

  <extension point="org.stowbench.core.solvers">
    <solver id="mip" name="Exact model" class="org.stowbench.solver.mip.MipSolver"
        help="Solves a mixed-integer model, and proves the best plan of a few dozen items at most.
            A unit of work is ten microseconds of CP-SAT's deterministic time, or a hundredth of a node of SCIP.">
      <parameter name="backend" label="Back end" type="choice" choices="cp-sat,scip" default="cp-sat"
          help="scip solves the linear form with big-Ms, on one thread."/>
      <parameter name="warmStart" label="Warm start" type="boolean" default="true"
          help="Start from a plan of the solver auto."/>
      <parameter name="symmetry" label="Break symmetry" type="boolean" default="true"
          help="Put equal bins, and the copies of an item, in a fixed order."/>
      <parameter name="tighten" label="Tighten" type="boolean" default="true"
          help="Use the least big-Ms, keep apart items that cannot share a bin, and add volume inequalities."/>
      <parameter name="slicing" label="Slicing (Yan)" type="boolean" default="false"
          help="Under min-height, reward full low slices, and keep each slice at most as full as the one under it."/>
      <parameter name="transitivity" label="Transitivity cuts (Yan)" type="boolean" default="false"
          help="State that what is before an item is before all that follows that item."/>
      <parameter name="relaxation" label="Report the linear relaxation" type="boolean" default="false"
          help="Also solve the model with no variable kept whole."/>
      <parameter name="knapsackBound" label="Report the one-dimensional bound" type="boolean" default="false"
          help="Under max-value, also solve Baldi's knapsack on volumes alone."/>
      <parameter name="export" label="Write the model to" type="text"
          help="A file that ends in .lp or .mps."/>
    </solver>
  </extension>

  <extension point="org.stowbench.solver.mip.encodings">
    <encoding id="support" class="org.stowbench.solver.mip.rules.SupportEncoding"/>
    <encoding id="load-bearing" class="org.stowbench.solver.mip.rules.LoadBearingEncoding"/>
    <encoding id="balance-box" class="org.stowbench.solver.mip.rules.MassEncoding"/>
    <encoding id="balance-pyramid" class="org.stowbench.solver.mip.rules.MassEncoding"/>
    <encoding id="axle-load" class="org.stowbench.solver.mip.rules.MassEncoding"/>
    <encoding id="grid" class="org.stowbench.solver.mip.rules.GridEncoding"/>
    <encoding id="shelves" class="org.stowbench.solver.mip.rules.ShelvesEncoding"/>
    <encoding id="separation" class="org.stowbench.solver.mip.rules.SeparationEncoding"/>
    <encoding id="unload-order" class="org.stowbench.solver.mip.rules.UnloadOrderEncoding"/>
  </extension>
</plugin>
