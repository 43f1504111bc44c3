<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.stowbench.core.rules">
    <rule id="support" name="Support" class="org.stowbench.rules.Support"
        help="Each item rests on the floor, a shelf or other items.">
      <parameter name="minArea" label="Least supported share" type="decimal" default="0" min="0" max="1"
          help="The share of an item's base that must be supported."/>
      <parameter name="corners" label="Supported corners" type="integer" default="0" min="0" max="4"
          help="How many of the four bottom corners must be supported."/>
      <parameter name="centre" label="Centre over supports" type="boolean" default="false"
          help="The item's centre of mass must be within the hull of its contacts."/>
      <parameter name="tolerance" label="Height tolerance" type="decimal" default="0" min="0"
          help="Tops up to this far below an item count as touching it."/>
    </rule>
    <rule id="load-bearing" name="Load bearing" class="org.stowbench.rules.LoadBearing"
        help="No item carries more than its maxLoad.">
      <parameter name="model" label="Model" type="choice" choices="contact,column" default="contact"
          help="contact: weight passes down, shared by area of contact. column: an item carries every item whose centre of mass is over it."/>
    </rule>
    <rule id="balance-box" name="Balance box" class="org.stowbench.rules.BalanceBox"
        help="The load's centre of mass is inside a box.">
      <parameter name="x" label="Along the length" type="decimals" default="0.25,0.75" size="2" min="0" max="1"
          help="From and to, as fractions of the bin's length."/>
      <parameter name="y" label="Along the width" type="decimals" default="0.25,0.75" size="2" min="0" max="1"
          help="From and to, as fractions of the bin's width."/>
      <parameter name="z" label="Along the height" type="decimals" default="0,0.5" size="2" min="0" max="1"
          help="From and to, as fractions of the bin's height."/>
    </rule>
    <rule id="balance-pyramid" name="Balance pyramid" class="org.stowbench.rules.BalancePyramid"
        help="The load's centre of mass is inside a pyramid: the higher it is, the nearer to the middle.">
      <parameter name="apex" label="Apex" type="decimals" default="0.5,0.5,0.5" size="3" min="0" max="1"
          help="The tip, as fractions of the bin's length, width and height."/>
      <parameter name="base" label="Base" type="decimal" default="0.8" min="0"
          help="From the middle of the base to its edge, as a fraction of the floor's shorter side."/>
    </rule>
    <rule id="grid" name="Grid" class="org.stowbench.rules.Grid"
        help="Items stand at multiples of a step along the length and the width.">
      <parameter name="step" label="Step" type="decimal" required="true" min="0"
          help="The spacing of the grid."/>
    </rule>
    <rule id="shelves" name="Shelves" class="org.stowbench.rules.Shelves"
        help="The bin has shelves, and no item crosses one.">
      <parameter name="heights" label="Fixed heights" type="decimals" min="0"
          help="The heights of the shelves' tops. Without them the solver places the shelves."/>
      <parameter name="thickness" label="Thickness" type="decimal" default="0" min="0"
          help="The height that a shelf takes up."/>
      <parameter name="slack" label="Slack" type="decimal" default="0" min="0"
          help="With free shelves, how far a compartment's load may rise above its tallest item."/>
    </rule>
    <rule id="separation" name="Separation" class="org.stowbench.rules.Separation"
        help="Items of different groups never share a bin."/>
    <rule id="unload-order" name="Unloading order" class="org.stowbench.rules.UnloadOrder"
        help="No item of a later stop lies over an item, or between it and the door."/>
    <rule id="axle-load" name="Axle loads" class="org.stowbench.rules.AxleLoad"
        help="Each axle's share of the payload stays between 0 and its limit.">
      <parameter name="front.x" label="Front axle position" type="decimal" required="true"
          help="Along the bin's length, from the end opposite the door. It may be outside the bin."/>
      <parameter name="front.max" label="Front axle limit" type="decimal" required="true" min="0"
          help="The most of the payload that the axle may carry."/>
      <parameter name="rear.x" label="Rear axle position" type="decimal" required="true"
          help="Along the bin's length, from the end opposite the door. It may be outside the bin."/>
      <parameter name="rear.max" label="Rear axle limit" type="decimal" required="true" min="0"
          help="The most of the payload that the axle may carry."/>
    </rule>
  </extension>

  <extension point="org.stowbench.core.presets">
    <preset id="chen" name="Chen" class="org.stowbench.rules.Presets$Chen"
        help="Chen, Lee and Shen's container loading: least cost, any rotation, no rules."/>
    <preset id="kho-1" name="Kho, model 1" class="org.stowbench.rules.Presets$Kho1"
        help="Least cost with free shelves; items do not turn."/>
    <preset id="kho-2" name="Kho, model 2" class="org.stowbench.rules.Presets$Kho2"
        help="Least cost with free shelves; items stay upright."/>
    <preset id="kho-3" name="Kho, model 3" class="org.stowbench.rules.Presets$Kho3"
        help="Least cost with free shelves; items turn freely."/>
    <preset id="kho-4" name="Kho, model 4" class="org.stowbench.rules.Presets$Kho4"
        help="Least cost with one fixed shelf at half the height; items turn freely."/>
    <preset id="paquay" name="Paquay" class="org.stowbench.rules.Presets$Paquay"
        help="Least cost, upright, with three supported corners and a balanced load."/>
    <preset id="deplano-v0" name="Deplano, V0" class="org.stowbench.rules.Presets$DeplanoV0"
        help="Least waste, upright, on a grid, with two supported corners."/>
    <preset id="deplano-v1" name="Deplano, V1" class="org.stowbench.rules.Presets$DeplanoV1"
        help="As deplano-v0, with the centre of mass in a pyramid."/>
    <preset id="deplano-v2" name="Deplano, V2" class="org.stowbench.rules.Presets$DeplanoV2"
        help="As deplano-v1, with load bearing by columns."/>
    <preset id="baldi" name="Baldi" class="org.stowbench.rules.Presets$Baldi"
        help="The most valuable load with its centre of mass in a box; items turn freely."/>
    <preset id="yan" name="Yan" class="org.stowbench.rules.Presets$Yan"
        help="Every item in one bin, as low as possible; items do not turn."/>
  </extension>
</plugin>
