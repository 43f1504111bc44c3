<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="formats" name="Formats" schema="schema/formats.exsd"/>

  <extension point="org.stowbench.formats.formats">
    <format id="instance" name="Stowbench instance" class="org.stowbench.formats.json.InstanceFormat"
        help="Stowbench's own NAME.instance.json."/>
    <format id="or-library" name="OR-Library" class="org.stowbench.formats.benchmark.OrLibraryFormat"
        help="The container files of Bischoff and Ratcliff, Loh and Nee, and Ivancic."/>
    <format id="mpv" name="Martello-Pisinger-Vigo" class="org.stowbench.formats.benchmark.MpvFormat"
        help="Bin packing with boxes that do not turn."/>
    <format id="ep3d" name="Egeblad-Pisinger" class="org.stowbench.formats.benchmark.Ep3dFormat"
        help="Knapsacks with a profit for each box."/>
    <format id="bed-bpp" name="BED-BPP" class="org.stowbench.formats.benchmark.BedBppFormat"
        help="Grocery orders for pallets and roll containers, an instance for each order."/>
    <format id="mixed-pallets" name="Mixed pallets" class="org.stowbench.formats.benchmark.MixedPalletsFormat"
        help="Libè's pallet orders: a bin line, then a line for each box."/>
    <format id="elhedhli" name="Elhedhli" class="org.stowbench.formats.benchmark.ElhedhliFormat"
        help="Elhedhli, Gzara and Yildiz's pallet orders; sizes and counts only."/>
    <format id="item-list" name="Item list" class="org.stowbench.formats.table.ItemListFormat"
        help="A list of items as CSV, TSV or XLSX. It needs --bin.">
      <parameter name="sheet" label="Sheet" type="text" help="The workbook's sheet, by name or number."/>
      <parameter name="map" label="Columns" type="text"
          help="FIELD=COLUMN pairs for what cannot be guessed, such as id=Ref,length=C:mm,ignore=7."/>
      <parameter name="units" label="Units" type="text" help="The units of figures that have none, such as mm,g."/>
      <parameter name="decimal" label="Decimal mark" type="choice" choices="point,comma"
          help="Settles whether 1,200 is more than a thousand."/>
      <parameter name="split" label="An instance for each order" type="boolean" default="false"
          help="Makes each order an instance of its own, as for a study."/>
    </format>
  </extension>
</plugin>
