<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.obligor.ui.results.grid" name="Results" icon="platform:/plugin/org.obligor.ui.workbench/icons/table.svg"
        class="org.obligor.ui.results.internal.grid.ResultsView"/>
    <view id="org.obligor.ui.results.charts" name="Charts" icon="icons/charts.svg"
        class="org.obligor.ui.results.internal.charts.ChartsView"/>
    <view id="org.obligor.ui.results.explanation" name="Explanation" icon="icons/explanation.svg"
        class="org.obligor.ui.results.internal.view.ExplanationView"/>
    <view id="org.obligor.ui.results.validation" name="Validation" icon="icons/validate.svg"
        class="org.obligor.ui.results.internal.view.ValidationView"/>
    <view id="org.obligor.ui.results.history" name="History" icon="icons/history.svg"
        class="org.obligor.ui.results.internal.study.HistoryView"/>
    <view id="org.obligor.ui.results.sweep" name="Sweep" icon="icons/sweep.svg"
        class="org.obligor.ui.results.internal.study.SweepView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.obligor.ui.perspective">
      <view id="org.obligor.ui.results.validation" relative="org.obligor.ui.results.charts" relationship="stack"/>
      <view id="org.obligor.ui.results.history" relative="org.obligor.ui.results.charts" relationship="stack"/>
      <view id="org.obligor.ui.results.sweep" relative="org.obligor.ui.results.charts" relationship="stack"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.obligor.ui.run" name="Run"
        defaultHandler="org.obligor.ui.results.internal.desk.RunCommands:RUN"/>
    <command id="org.obligor.ui.refit" name="Run with Refit"
        defaultHandler="org.obligor.ui.results.internal.desk.RunCommands:REFIT"/>
    <command id="org.obligor.ui.fit" name="Fit"
        defaultHandler="org.obligor.ui.results.internal.desk.RunCommands:FIT"/>
    <command id="org.obligor.ui.validate" name="Validate"
        defaultHandler="org.obligor.ui.results.internal.desk.RunCommands:VALIDATE"/>
    <command id="org.obligor.ui.cancelRun" name="Cancel Run"
        defaultHandler="org.obligor.ui.results.internal.desk.RunCommands"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.obligor.ui.run" icon="icons/run.svg"/>
    <image commandId="org.obligor.ui.validate" icon="icons/validate.svg"/>
    <image commandId="org.obligor.ui.cancelRun" icon="icons/cancel.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.obligor.menu.model?after=run">
      <command commandId="org.obligor.ui.run" label="&amp;Run"/>
      <command commandId="org.obligor.ui.refit" label="Run &amp;with Refit"/>
      <command commandId="org.obligor.ui.fit" label="&amp;Fit"/>
      <command commandId="org.obligor.ui.validate" label="&amp;Validate"/>
      <command commandId="org.obligor.ui.cancelRun" label="&amp;Cancel Run"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.obligor.toolbar.model">
      <command commandId="org.obligor.ui.run" mode="FORCE_TEXT"/>
      <command commandId="org.obligor.ui.validate" mode="FORCE_TEXT"/>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key schemeId="org.obligor.ui.keys" sequence="F5" commandId="org.obligor.ui.run"/>
    <key schemeId="org.obligor.ui.keys" sequence="M2+F5" commandId="org.obligor.ui.cancelRun"/>
    <key schemeId="org.obligor.ui.keys" sequence="F6" commandId="org.obligor.ui.validate"/>
  </extension>
</plugin>
