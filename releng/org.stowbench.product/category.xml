<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="stowbench" label="Stowbench"/>
  <feature id="org.stowbench.workbench.feature"><category name="stowbench"/></feature>
  <feature id="org.stowbench.heuristics.feature"><category name="stowbench"/></feature>
  <feature id="org.stowbench.exact.feature"><category name="stowbench"/></feature>
</site>
