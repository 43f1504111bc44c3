<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.stowbench.workbench.feature" label="Stowbench" version="1.0.0.qualifier" provider-name="Stowbench">
  <plugin id="org.stowbench.core" version="0.0.0"/>
  <plugin id="org.stowbench.rules" version="0.0.0"/>
  <plugin id="org.stowbench.platform" version="0.0.0"/>
  <plugin id="org.stowbench.formats" version="0.0.0"/>
  <plugin id="org.stowbench.generators" version="0.0.0"/>
  <plugin id="org.stowbench.solver.auto" version="0.0.0"/>
  <plugin id="org.stowbench.solver.external" version="0.0.0"/>
  <plugin id="org.stowbench.render" version="0.0.0"/>
  <plugin id="org.stowbench.report" version="0.0.0"/>
  <plugin id="org.stowbench.study" version="0.0.0"/>
  <plugin id="org.stowbench.study.slurm" version="0.0.0"/>
  <plugin id="org.stowbench.cli" version="0.0.0"/>
  <plugin id="org.stowbench.ui" version="0.0.0"/>
  <plugin id="org.stowbench.ui.instance" version="0.0.0"/>
  <plugin id="org.stowbench.ui.plan" version="0.0.0"/>
  <plugin id="org.stowbench.ui.study" version="0.0.0"/>
  <plugin id="org.stowbench.ui.plugins" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.eclipse.ui.views" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.eclipse.e4.ui.swt.gtk" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" os="win32" ws="win32" arch="x86_64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" os="macosx" ws="cocoa" arch="aarch64"/>
</feature>
