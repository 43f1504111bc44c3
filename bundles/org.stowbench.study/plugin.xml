<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="runners" name="Study runners" schema="schema/runners.exsd"/>
  <extension point="org.stowbench.study.runners">
    <runner id="local" name="This machine" class="org.stowbench.study.run.LocalRunner"
        help="Worker processes on this machine, with no more threads than it has cores."/>
  </extension>
</plugin>
