<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="solvers" name="Solvers" schema="schema/solvers.exsd"/>
  <extension-point id="rules" name="Rules" schema="schema/rules.exsd"/>
  <extension-point id="presets" name="Presets" schema="schema/presets.exsd"/>
  <extension-point id="generators" name="Generators" schema="schema/generators.exsd"/>
  <extension-point id="reports" name="Reports" schema="schema/reports.exsd"/>
</plugin>
