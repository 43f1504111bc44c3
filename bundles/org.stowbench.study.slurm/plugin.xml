<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.stowbench.study.runners">
    <runner id="slurm" name="Slurm cluster" class="org.stowbench.study.slurm.SlurmRunner"
        help="Job arrays on a Slurm cluster. Its nodes must see Stowbench and the folder of results under the same paths as this machine.">
      <parameter name="partition" label="Partition" type="text"
          help="The partition to submit to; by default the cluster's own."/>
      <parameter name="account" label="Account" type="text"
          help="The account to charge; by default your own."/>
      <parameter name="time" label="Minutes for a task" type="integer" default="60" min="1" max="525600"
          help="The time limit of one task of an array. The runs are shared out so that they fit."/>
      <parameter name="memory" label="Megabytes for a task" type="integer" min="256" max="100000000"
          help="The memory to ask for; by default the cluster's own amount."/>
      <parameter name="runs" label="Runs in a task" type="integer" min="1" max="1000000"
          help="The most runs in one task; by default enough to outweigh its start."/>
      <parameter name="parallel" label="Tasks at once" type="integer" min="1" max="1000000"
          help="The most tasks of an array that run at once; by default as many as the cluster allows."/>
      <parameter name="exclusive" label="Whole nodes" type="boolean" default="false"
          help="Shares no node with other jobs, for undisturbed times."/>
    </runner>
  </extension>
</plugin>
