<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.stowbench.exact.feature" label="Stowbench solvers on OR-Tools" version="1.0.0.qualifier" provider-name="Stowbench">
  <plugin id="org.stowbench.solver.mip" version="0.0.0"/>
  <plugin id="org.stowbench.solver.layered" version="0.0.0"/>
  <plugin id="org.stowbench.solver.sections" version="0.0.0"/>
  <plugin id="org.stowbench.solver.locked" version="0.0.0"/>
  <plugin id="com.google.ortools.linux.x86_64" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="com.google.ortools.win32.x86_64" version="0.0.0" os="win32" ws="win32" arch="x86_64"/>
  <plugin id="com.google.ortools.macosx.aarch64" version="0.0.0" os="macosx" ws="cocoa" arch="aarch64"/>
</feature>
