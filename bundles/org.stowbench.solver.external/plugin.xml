<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.stowbench.core.solvers">
    <solver id="external" name="External program" class="org.stowbench.solver.external.ExternalProgram"
        help="Runs a program of your own, from the folder programs in your Stowbench folder. It gets an instance file and writes a plan file, which is verified.">
      <parameter name="program" label="Program" type="text"
          help="The name of a file in that folder, with or without its ending. It may be left out if there is only one."/>
    </solver>
  </extension>
</plugin>
