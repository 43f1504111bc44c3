<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.stowbench.heuristics.feature" label="Stowbench published heuristics" version="1.0.0.qualifier" provider-name="Stowbench">
  <plugin id="org.stowbench.solver.wfbf" version="0.0.0"/>
  <plugin id="org.stowbench.solver.bkph" version="0.0.0"/>
</feature>
