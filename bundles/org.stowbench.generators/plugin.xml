<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.stowbench.core.generators">
    <generator id="mpv" name="Martello, Pisinger and Vigo" class="org.stowbench.generators.Mpv"
        help="The standard bin packing classes: cubic bins, and boxes that do not turn. Classes 1 to 8 are the published instances, box for box.">
      <parameter name="class" label="Class" type="integer" default="1" min="1" max="9"
          help="1 to 3: slabs. 4: large boxes. 5: small boxes. 6 to 8: any side up to 10, 35 and 100. 9: three bins cut into boxes."/>
      <parameter name="n" label="Boxes" type="integer" default="50" min="1" max="100000"
          help="The number of boxes. The standard set has 50, 100, 150 and 200."/>
      <parameter name="side" label="Side of the bin" type="integer" min="1" max="1000000"
          help="Another side for the bin, with the same boxes. Yan uses 100 and 215."/>
      <parameter name="instances" label="Instances" type="integer" default="10" min="1" max="10000"
          help="How many instances to make."/>
      <parameter name="seed" label="Seed" type="integer" default="1" min="1" max="1000000"
          help="The first instance's number; the others count up from it."/>
    </generator>
    <generator id="br" name="Bischoff and Ratcliff" class="org.stowbench.generators.BischoffRatcliff"
        help="The container loading sets BR0 to BR15, box for box: one 20-foot container, and about as much cargo as it holds.">
      <parameter name="class" label="Class" type="integer" default="1" min="0" max="15"
          help="From 0, with one type of box, to 15, with a hundred."/>
      <parameter name="instances" label="Instances" type="integer" default="100" min="1" max="10000"
          help="How many instances to make."/>
      <parameter name="seed" label="Seed" type="integer" default="1" min="1" max="1000000"
          help="The first instance's number; the others count up from it."/>
    </generator>
    <generator id="br-weighted" name="Weighted containers" class="org.stowbench.generators.WeightedContainers"
        help="The sets BR0 to BR15 with weights, load limits and three stops, under 75% support and further rules that bind.">
      <parameter name="class" label="Class" type="integer" default="1" min="0" max="15"
          help="From 0, with one type of box, to 15, with a hundred."/>
      <parameter name="rules" label="Rules" type="choice" choices="support,bearing,balance,axles,all" default="all"
          help="Support alone; with load bearing, balance or axle loads; or with all three and the order of unloading."/>
      <parameter name="instances" label="Instances" type="integer" default="10" min="1" max="10000"
          help="How many instances to make."/>
      <parameter name="seed" label="Seed" type="integer" default="1" min="1" max="1000000"
          help="The first instance's number; the others count up from it."/>
    </generator>
    <generator id="deplano" name="Deplano, Lersteau and Nguyen" class="org.stowbench.generators.Deplano"
        help="Physical Internet containers: bins of several sizes, and upright boxes with their own centre of mass and load limit.">
      <parameter name="n" label="Boxes" type="integer" default="100" min="1" max="100000"
          help="The number of boxes in an instance."/>
      <parameter name="bins" label="Bins" type="integer" default="1" min="1" max="1000"
          help="The number of bins."/>
      <parameter name="binTypes" label="Types of bin" type="choice" choices="any,smallest,twins" default="any"
          help="any: drawn from all 24. smallest: cubes of 120 cm. twins: pairs of one volume and two shapes."/>
      <parameter name="sizes" label="Sizes of box" type="choice" choices="tenths,modular" default="tenths"
          help="tenths: the paper's Table 1, in tenths of 120 x 120 x 240 cm. modular: parts of 120 x 80 x 240 cm, which are smaller and nearer to its statistics."/>
      <parameter name="model" label="Model" type="choice" choices="v0,v1,v2" default="v2"
          help="v0: support and a grid. v1 adds balance, and v2 load bearing."/>
      <parameter name="instances" label="Instances" type="integer" default="10" min="1" max="10000"
          help="How many instances to make."/>
      <parameter name="seed" label="Seed" type="integer" default="1" min="1" max="1000000"
          help="The first instance's number; the others count up from it."/>
    </generator>
    <generator id="baldi" name="Baldi, Perboli and Tadei" class="org.stowbench.generators.Baldi"
        help="Balanced knapsacks with profits and weights. Left alone, it makes the paper's 60 combinations of size, shape, mix and knapsack.">
      <parameter name="set" label="Set" type="integer" default="1" min="1" max="2"
          help="1: specific weights from 70 to 100. 2: from 10 to 1000, on the same boxes."/>
      <parameter name="n" label="Boxes" type="integer" min="1" max="100000"
          help="The number of boxes. Without it: 20, 40 and 60."/>
      <parameter name="shape" label="Shape" type="choice" choices="all,cubes,diverse,flat,long,uniform" default="all"
          help="The class of box."/>
      <parameter name="mix" label="Mix" type="choice" choices="all,clustered,random" default="all"
          help="clustered: copies of a few types. random: every box is drawn anew."/>
      <parameter name="types" label="Clustered types" type="integer" default="20" min="1"
          help="The types in a clustered instance. Egeblad and Pisinger's files have 5."/>
      <parameter name="percent" label="Knapsack (%)" type="integer" min="1" max="1000"
          help="The knapsack's volume as a percentage of the boxes'. Without it: 50 and 90."/>
      <parameter name="balance" label="Balance" type="boolean" default="true"
          help="Whether the centre of mass must lie in the lower middle of the knapsack."/>
      <parameter name="instances" label="Instances" type="integer" default="1" min="1" max="10000"
          help="How many instances to make of each combination."/>
      <parameter name="seed" label="Seed" type="integer" default="1" min="1" max="1000000"
          help="The first instance's number; the others count up from it."/>
    </generator>
    <generator id="kho" name="Kho" class="org.stowbench.generators.Kho"
        help="Small bin packing instances for the shelf models: eleven classes, and parcels in roll containers.">
      <parameter name="class" label="Class" type="choice" choices="1,2,3,4,5,6,7,8,9,10,11,parcels" default="1"
          help="1 to 5: as in mpv. 6 to 11: any side up to 10, 35 or 100, in a tight and a roomy bin. parcels: log-normal sizes."/>
      <parameter name="n" label="Boxes" type="integer" default="10" min="1" max="100000"
          help="The number of boxes in an instance."/>
      <parameter name="shelf" label="Fixed shelf" type="choice" choices="none,4.1,4.2" default="none"
          help="Adds the class's shelf of model 4.1 or 4.2. The presets kho-1 to kho-3 give the other models."/>
      <parameter name="instances" label="Instances" type="integer" default="10" min="1" max="10000"
          help="How many instances to make."/>
      <parameter name="seed" label="Seed" type="integer" default="1" min="1" max="1000000"
          help="The first instance's number; the others count up from it."/>
    </generator>
    <generator id="grocery" name="Grocery orders" class="org.stowbench.generators.Grocery"
        help="Invented mixed-case orders on Euro pallets: upright cases with weights, load limits and product groups.">
      <parameter name="n" label="Cases" type="integer" default="200" min="1" max="100000"
          help="The number of cases in an order."/>
      <parameter name="products" label="Products" type="integer" min="1"
          help="The number of different products. Without it, one for every four cases."/>
      <parameter name="groups" label="Groups" type="integer" default="6" min="1" max="6"
          help="The number of product groups."/>
      <parameter name="support" label="Support" type="choice" choices="area,corners,none" default="area"
          help="area: 75% of each base, and its centre. corners: three of its corners."/>
      <parameter name="bearing" label="Load bearing" type="boolean" default="false"
          help="Whether the load limits are in force."/>
      <parameter name="separation" label="Separation" type="boolean" default="false"
          help="Whether each group gets pallets of its own."/>
      <parameter name="instances" label="Instances" type="integer" default="10" min="1" max="10000"
          help="How many instances to make."/>
      <parameter name="seed" label="Seed" type="integer" default="1" min="1" max="1000000"
          help="The first instance's number; the others count up from it."/>
    </generator>
  </extension>
</plugin>
