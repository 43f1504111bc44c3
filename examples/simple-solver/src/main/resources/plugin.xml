<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.stowbench.core.solvers">
    <solver id="simple" name="Largest first" class="com.example.simple.SimpleSolver"
        help="Fills one bin after another, largest item first, each at the lowest free corner. One unit of work is one corner tried."/>
  </extension>
</plugin>
