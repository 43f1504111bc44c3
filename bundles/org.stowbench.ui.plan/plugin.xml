<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.stowbench.ui.plan.editor" name="Plan Editor" class="org.stowbench.ui.plan.editor.PlanEditor"
        icon="platform:/plugin/org.stowbench.ui/icons/plan.svg"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.stowbench.ui.plan.figures" name="Figures" class="org.stowbench.ui.plan.views.FiguresView"
        icon="icons/figures.svg"/>
    <view id="org.stowbench.ui.plan.violations" name="Violations" class="org.stowbench.ui.plan.views.ViolationsView"
        icon="platform:/plugin/org.stowbench.ui/icons/warning.svg"/>
    <view id="org.stowbench.ui.plan.compare" name="Compare Plans" class="org.stowbench.ui.plan.views.CompareView"
        icon="icons/compare.svg"/>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.stowbench.ui.plan.context" name="Editing a plan" parentId="org.eclipse.ui.contexts.window"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.stowbench.ui.plan.commands" name="Plan"/>
    <command id="org.stowbench.ui.plan.turn" categoryId="org.stowbench.ui.plan.commands" name="Turn"
        description="Turn the selected boxes on the spot"/>
    <command id="org.stowbench.ui.plan.tip" categoryId="org.stowbench.ui.plan.commands" name="Tip Over"
        description="Tip the selected boxes onto another face"/>
    <command id="org.stowbench.ui.plan.drop" categoryId="org.stowbench.ui.plan.commands" name="Drop"
        description="Let the selected boxes fall onto what is below"/>
    <command id="org.stowbench.ui.plan.moveToBin" categoryId="org.stowbench.ui.plan.commands" name="Move to Bin…"
        description="Move the selected boxes to another bin"/>
    <command id="org.stowbench.ui.plan.remove" categoryId="org.stowbench.ui.plan.commands" name="Take Out"
        description="Take the selected boxes out of the plan (Delete)"/>
    <command id="org.stowbench.ui.plan.lock" categoryId="org.stowbench.ui.plan.commands" name="Lock"
        description="Lock or unlock the selected boxes"/>
    <command id="org.stowbench.ui.plan.unlockAll" categoryId="org.stowbench.ui.plan.commands" name="Unlock All"/>
    <command id="org.stowbench.ui.plan.nextBox" categoryId="org.stowbench.ui.plan.commands" name="Next Box"/>
    <command id="org.stowbench.ui.plan.previousBox" categoryId="org.stowbench.ui.plan.commands" name="Previous Box"/>
    <command id="org.stowbench.ui.plan.nextBin" categoryId="org.stowbench.ui.plan.commands" name="Next Bin"/>
    <command id="org.stowbench.ui.plan.previousBin" categoryId="org.stowbench.ui.plan.commands" name="Previous Bin"/>
    <command id="org.stowbench.ui.plan.view.corner" categoryId="org.stowbench.ui.plan.commands" name="Corner"
        description="Look from a corner"/>
    <command id="org.stowbench.ui.plan.view.top" categoryId="org.stowbench.ui.plan.commands" name="Top"
        description="Look from above"/>
    <command id="org.stowbench.ui.plan.view.side" categoryId="org.stowbench.ui.plan.commands" name="Side"
        description="Look from the side"/>
    <command id="org.stowbench.ui.plan.view.other_side" categoryId="org.stowbench.ui.plan.commands" name="Other Side"
        description="Look from the other side"/>
    <command id="org.stowbench.ui.plan.view.door" categoryId="org.stowbench.ui.plan.commands" name="Door"
        description="Look in at the door"/>
    <command id="org.stowbench.ui.plan.view.back" categoryId="org.stowbench.ui.plan.commands" name="Back"
        description="Look from the far end"/>
    <command id="org.stowbench.ui.plan.fit" categoryId="org.stowbench.ui.plan.commands" name="Fit to Window"/>
    <command id="org.stowbench.ui.plan.overview" categoryId="org.stowbench.ui.plan.commands" name="All Bins"
        description="Show all bins at once"/>
    <command id="org.stowbench.ui.plan.seeThrough" categoryId="org.stowbench.ui.plan.commands" name="See Through"
        description="See through the boxes that are not selected"/>
    <command id="org.stowbench.ui.plan.balance" categoryId="org.stowbench.ui.plan.commands" name="Centre of Mass and Axles"
        description="Show the centre of mass, its allowed region and the axles"/>
    <command id="org.stowbench.ui.plan.nextColouring" categoryId="org.stowbench.ui.plan.commands" name="Next Colouring"/>
    <command id="org.stowbench.ui.plan.play" categoryId="org.stowbench.ui.plan.commands" name="Play or Pause"
        description="Play the loading order"/>
    <command id="org.stowbench.ui.plan.stepForward" categoryId="org.stowbench.ui.plan.commands" name="One Box More"/>
    <command id="org.stowbench.ui.plan.stepBack" categoryId="org.stowbench.ui.plan.commands" name="One Box Less"/>
    <command id="org.stowbench.ui.plan.openInstance" categoryId="org.stowbench.ui.plan.commands" name="Open the Instance"/>
    <command id="org.stowbench.ui.plan.comparePlans" categoryId="org.stowbench.ui.plan.commands" name="Compare Plans"
        description="Show this plan beside another" defaultHandler="org.stowbench.ui.plan.views.CompareHandler"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.stowbench.ui.plan.turn" icon="icons/turn.svg"/>
    <image commandId="org.stowbench.ui.plan.tip" icon="icons/tip.svg"/>
    <image commandId="org.stowbench.ui.plan.drop" icon="icons/drop.svg"/>
    <image commandId="org.stowbench.ui.plan.moveToBin" icon="icons/move-to-bin.svg"/>
    <image commandId="org.stowbench.ui.plan.remove" icon="platform:/plugin/org.stowbench.ui/icons/remove.svg"/>
    <image commandId="org.stowbench.ui.plan.lock" icon="platform:/plugin/org.stowbench.ui/icons/lock.svg"/>
    <image commandId="org.stowbench.ui.plan.fit" icon="icons/fit.svg"/>
    <image commandId="org.stowbench.ui.plan.overview" icon="icons/overview.svg"/>
    <image commandId="org.stowbench.ui.plan.seeThrough" icon="icons/see-through.svg"/>
    <image commandId="org.stowbench.ui.plan.balance" icon="icons/balance.svg"/>
    <image commandId="org.stowbench.ui.plan.play" icon="platform:/plugin/org.stowbench.ui/icons/play.svg"/>
    <image commandId="org.stowbench.ui.plan.openInstance" icon="platform:/plugin/org.stowbench.ui/icons/instance.svg"/>
    <image commandId="org.stowbench.ui.plan.comparePlans" icon="icons/compare.svg"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="R" commandId="org.stowbench.ui.plan.turn"
        contextId="org.stowbench.ui.plan.context" schemeId="org.stowbench.ui.keys"/>
    <key sequence="T" commandId="org.stowbench.ui.plan.tip"
        contextId="org.stowbench.ui.plan.context" schemeId="org.stowbench.ui.keys"/>
    <key sequence="D" commandId="org.stowbench.ui.plan.drop"
        contextId="org.stowbench.ui.plan.context" schemeId="org.stowbench.ui.keys"/>
    <key sequence="M" commandId="org.stowbench.ui.plan.moveToBin"
        contextId="org.stowbench.ui.plan.context" schemeId="org.stowbench.ui.keys"/>
    <key sequence="L" commandId="org.stowbench.ui.plan.lock"
        contextId="org.stowbench.ui.plan.context" schemeId="org.stowbench.ui.keys"/>
    <key sequence="M2+L" commandId="org.stowbench.ui.plan.unlockAll"
        contextId="org.stowbench.ui.plan.context" schemeId="org.stowbench.ui.keys"/>
    <key sequence="N" commandId="org.stowbench.ui.plan.nextBox"
        contextId="org.stowbench.ui.plan.context" schemeId="org.stowbench.ui.keys"/>
    <key sequence="M2+N" commandId="org.stowbench.ui.plan.previousBox"
        contextId="org.stowbench.ui.plan.context" schemeId="org.stowbench.ui.keys"/>
    <key sequence="B" commandId="org.stowbench.ui.plan.nextBin"
        contextId="org.stowbench.ui.plan.context" schemeId="org.stowbench.ui.keys"/>
    <key sequence="M2+B" commandId="org.stowbench.ui.plan.previousBin"
        contextId="org.stowbench.ui.plan.context" schemeId="org.stowbench.ui.keys"/>
    <key sequence="1" commandId="org.stowbench.ui.plan.view.corner"
        contextId="org.stowbench.ui.plan.context" schemeId="org.stowbench.ui.keys"/>
    <key sequence="2" commandId="org.stowbench.ui.plan.view.top"
        contextId="org.stowbench.ui.plan.context" schemeId="org.stowbench.ui.keys"/>
    <key sequence="3" commandId="org.stowbench.ui.plan.view.side"
        contextId="org.stowbench.ui.plan.context" schemeId="org.stowbench.ui.keys"/>
    <key sequence="4" commandId="org.stowbench.ui.plan.view.other_side"
        contextId="org.stowbench.ui.plan.context" schemeId="org.stowbench.ui.keys"/>
    <key sequence="5" commandId="org.stowbench.ui.plan.view.door"
        contextId="org.stowbench.ui.plan.context" schemeId="org.stowbench.ui.keys"/>
    <key sequence="6" commandId="org.stowbench.ui.plan.view.back"
        contextId="org.stowbench.ui.plan.context" schemeId="org.stowbench.ui.keys"/>
    <key sequence="F" commandId="org.stowbench.ui.plan.fit"
        contextId="org.stowbench.ui.plan.context" schemeId="org.stowbench.ui.keys"/>
    <key sequence="O" commandId="org.stowbench.ui.plan.overview"
        contextId="org.stowbench.ui.plan.context" schemeId="org.stowbench.ui.keys"/>
    <key sequence="X" commandId="org.stowbench.ui.plan.seeThrough"
        contextId="org.stowbench.ui.plan.context" schemeId="org.stowbench.ui.keys"/>
    <key sequence="G" commandId="org.stowbench.ui.plan.balance"
        contextId="org.stowbench.ui.plan.context" schemeId="org.stowbench.ui.keys"/>
    <key sequence="C" commandId="org.stowbench.ui.plan.nextColouring"
        contextId="org.stowbench.ui.plan.context" schemeId="org.stowbench.ui.keys"/>
    <key sequence="P" commandId="org.stowbench.ui.plan.play"
        contextId="org.stowbench.ui.plan.context" schemeId="org.stowbench.ui.keys"/>
    <key sequence="." commandId="org.stowbench.ui.plan.stepForward"
        contextId="org.stowbench.ui.plan.context" schemeId="org.stowbench.ui.keys"/>
    <key sequence="," commandId="org.stowbench.ui.plan.stepBack"
        contextId="org.stowbench.ui.plan.context" schemeId="org.stowbench.ui.keys"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=solve">
      <menu id="org.stowbench.ui.plan.menu" label="Plan" mnemonic="P">
        <visibleWhen>
          <with variable="activeEditorId"><equals value="org.stowbench.ui.plan.editor"/></with>
        </visibleWhen>
        <command commandId="org.stowbench.ui.plan.turn"/>
        <command commandId="org.stowbench.ui.plan.tip"/>
        <command commandId="org.stowbench.ui.plan.drop"/>
        <command commandId="org.stowbench.ui.plan.moveToBin"/>
        <command commandId="org.stowbench.ui.plan.remove"/>
        <separator name="locks" visible="true"/>
        <command commandId="org.stowbench.ui.plan.lock" style="toggle"/>
        <command commandId="org.stowbench.ui.plan.unlockAll"/>
        <separator name="viewing" visible="true"/>
        <menu label="Go To" mnemonic="G">
          <command commandId="org.stowbench.ui.plan.nextBox"/>
          <command commandId="org.stowbench.ui.plan.previousBox"/>
          <separator name="bins" visible="true"/>
          <command commandId="org.stowbench.ui.plan.nextBin"/>
          <command commandId="org.stowbench.ui.plan.previousBin"/>
        </menu>
        <menu label="Look From" mnemonic="F">
          <command commandId="org.stowbench.ui.plan.view.corner"/>
          <command commandId="org.stowbench.ui.plan.view.top"/>
          <command commandId="org.stowbench.ui.plan.view.side"/>
          <command commandId="org.stowbench.ui.plan.view.other_side"/>
          <command commandId="org.stowbench.ui.plan.view.door"/>
          <command commandId="org.stowbench.ui.plan.view.back"/>
        </menu>
        <menu label="Loading Order" mnemonic="O">
          <command commandId="org.stowbench.ui.plan.play"/>
          <command commandId="org.stowbench.ui.plan.stepForward"/>
          <command commandId="org.stowbench.ui.plan.stepBack"/>
        </menu>
        <command commandId="org.stowbench.ui.plan.fit"/>
        <command commandId="org.stowbench.ui.plan.overview" style="toggle"/>
        <command commandId="org.stowbench.ui.plan.seeThrough" style="toggle"/>
        <command commandId="org.stowbench.ui.plan.balance" style="toggle"/>
        <command commandId="org.stowbench.ui.plan.nextColouring"/>
        <separator name="others" visible="true"/>
        <command commandId="org.stowbench.ui.plan.comparePlans"/>
        <command commandId="org.stowbench.ui.plan.openInstance"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
