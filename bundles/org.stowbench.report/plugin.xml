<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.stowbench.core.reports">
    <report id="pdf" name="Loading instructions (PDF)" class="org.stowbench.report.print.PdfReport"
        help="To print: a summary, then each load with its figures and numbered steps.">
      <parameter name="bins" label="Bins" type="text" default="all"
          help="Which bins to show: all, or numbers and ranges such as 1-20,35,40-."/>
      <parameter name="colour" label="Colour by" type="choice" choices="item,group,stop,weight,carried" default="item"
          help="What the colours of the boxes tell."/>
      <parameter name="steps" label="Most steps a bin" type="integer" default="60" min="0" max="500"
          help="A load that needs more has its steps joined. 0 leaves the steps out."/>
      <parameter name="paper" label="Paper" type="choice" choices="a4,letter" default="a4"
          help="The size of the pages."/>
    </report>
    <report id="html" name="Loading instructions (web page)" class="org.stowbench.report.html.HtmlReport"
        help="One file that works offline, with a 3D view to turn and step through.">
      <parameter name="bins" label="Bins" type="text" default="all"
          help="Which bins to show: all, or numbers and ranges such as 1-20,35,40-."/>
      <parameter name="colour" label="Colour by" type="choice" choices="item,group,stop,weight,carried" default="item"
          help="What the colours of the boxes tell."/>
      <parameter name="steps" label="Most steps a bin" type="integer" default="60" min="0" max="500"
          help="A load that needs more has its steps joined. 0 leaves the steps out."/>
    </report>
    <report id="xlsx" name="Placements (Excel workbook)" class="org.stowbench.report.sheet.XlsxReport"
        help="A row for each box, and sheets for the bins, the summary and what is unplaced."/>
    <report id="csv" name="Placements (CSV)" class="org.stowbench.report.sheet.CsvReport"
        help="A row for each box, for other programs."/>
    <report id="png" name="Picture (PNG)" class="org.stowbench.report.print.PngReport"
        help="One load with its figures, or up to twelve side by side.">
      <parameter name="bins" label="Bins" type="text" default="all"
          help="Which bins to show: all, or numbers and ranges such as 1-20,35,40-."/>
      <parameter name="colour" label="Colour by" type="choice" choices="item,group,stop,weight,carried" default="item"
          help="What the colours of the boxes tell."/>
      <parameter name="width" label="Width" type="integer" default="1600" min="200" max="4000"
          help="In pixels."/>
      <parameter name="height" label="Height" type="integer" default="1000" min="200" max="4000"
          help="In pixels."/>
    </report>
  </extension>
</plugin>
