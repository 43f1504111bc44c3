<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="solvers" name="Solvers"/>
  <extension-point id="rules" name="Rules"/>
  <extension-point id="presets" name="Presets"/>
  <extension-point id="generators" name="Generators"/>
  <extension-point id="reports" name="Reports"/>
</plugin>
