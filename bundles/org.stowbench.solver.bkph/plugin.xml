<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.stowbench.core.solvers">
    <solver id="3bkp-h" name="Balanced knapsack heuristic" class="org.stowbench.solver.bkph.BalancedKnapsack"
        help="Baldi, Perboli and Tadei's 3BKP-H. It packs at extreme points in an order that it keeps revising, and then slides boxes until the load is balanced. One unit of work is one box tried.">
      <parameter name="imbalance" label="Weight of imbalance" type="decimal" default="0.1" min="0"
          help="What the unbalancing index takes off a solution's profit, at first."/>
      <parameter name="decrease" label="Score decrease" type="decimal" default="0.1" min="0" max="0.9"
          help="The share by which the score of the least deserving loaded box falls, at first."/>
      <parameter name="increase" label="Score increase" type="decimal" default="0.1" min="0" max="0.9"
          help="The share by which the score of the most deserving other box rises, at first."/>
      <parameter name="loadedFactor" label="Factor for loaded boxes" type="decimal" default="3" min="1"
          help="A loaded box starts with this multiple of its profit as its score."/>
      <parameter name="patience" label="Iterations to a restart" type="integer" default="1000" min="1"
          help="After so many iterations without a better solution, the scores start anew."/>
      <parameter name="swaps" label="Swaps at a restart" type="decimal" default="0.05" min="0" max="1"
          help="The number of random pairs that trade scores, as a share of the boxes."/>
      <parameter name="cluster" label="Cluster width (%)" type="integer" min="1" max="100"
          help="The width of a cluster in the six first orders. Without it, every width is tried."/>
      <parameter name="rounds" label="Balancing rounds" type="integer" default="20" min="0"
          help="The most times that balancing goes through the boxes."/>
      <parameter name="gap" label="Show the paper's gap" type="boolean" default="false"
          help="Under max-value, adds the one-dimensional bound and the gap to it to the summary."/>
    </solver>
  </extension>
</plugin>
