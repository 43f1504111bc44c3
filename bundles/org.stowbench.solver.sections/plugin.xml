<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.stowbench.core.solvers">
    <solver id="sections" name="Sections (Sørset and Vikhagen)" class="org.stowbench.solver.sections.SectionsSolver"
        help="Packs flat sections by the exact model, and stacks them onto pallets. Work is counted as by mip.">
      <parameter name="selection" label="Selection" type="choice" choices="weight,height" default="weight"
          help="Whether a section takes the heaviest boxes that are left, or the tallest."/>
      <parameter name="plasticity" label="Plasticity" type="decimal" min="0"
          help="By how much a section may be higher than its tallest box. Under the rule shelves it is at most,
              and by default, that rule's slack; otherwise the default is 0."/>
      <parameter name="start" label="Start of a step" type="choice" choices="first-fit,none" default="first-fit"
          help="first-fit: the model improves on a quick placement. none: the model works alone, as published,
              and first fit only finishes the plan if the limit is reached."/>
    </solver>
  </extension>
</plugin>
