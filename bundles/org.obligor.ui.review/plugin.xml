<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- No class of this bundle is loaded until the user asks for one of these, which keeps the start short. -->
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.obligor.ui.review.document" name="Document" icon="icons/document.svg"
        class="org.obligor.ui.review.internal.document.DocumentView"/>
    <view id="org.obligor.ui.review.changes" name="Changes" icon="icons/changes.svg"
        class="org.obligor.ui.review.internal.changes.ChangesView"/>
    <view id="org.obligor.ui.review.approval" name="Approval" icon="icons/approval.svg"
        class="org.obligor.ui.review.internal.approval.ApprovalView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.obligor.ui.perspective">
      <view id="org.obligor.ui.review.document" relative="org.obligor.ui.results.explanation" relationship="stack"/>
      <view id="org.obligor.ui.review.changes" relative="org.obligor.ui.problems" relationship="stack"/>
      <view id="org.obligor.ui.review.approval" relative="org.obligor.ui.problems" relationship="stack"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.obligor.ui.compare" name="Compare"/>
    <command id="org.obligor.ui.sign" name="Sign"/>
    <command id="org.obligor.ui.saveDocument" name="Save Document">
      <commandParameter id="format" name="Format" optional="false"/>
    </command>
    <command id="org.obligor.ui.export" name="Export">
      <commandParameter id="format" name="Format" optional="false"/>
    </command>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.obligor.ui.review.fileOnTop">
      <with variable="activeEditorInput"><instanceof value="org.eclipse.ui.IFileEditorInput"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.obligor.ui.compare" class="org.obligor.ui.review.internal.ReviewCommands">
      <enabledWhen><reference definitionId="org.obligor.ui.review.fileOnTop"/></enabledWhen>
    </handler>
    <handler commandId="org.obligor.ui.sign" class="org.obligor.ui.review.internal.ReviewCommands">
      <enabledWhen><reference definitionId="org.obligor.ui.review.fileOnTop"/></enabledWhen>
    </handler>
    <handler commandId="org.obligor.ui.saveDocument" class="org.obligor.ui.review.internal.ReviewCommands">
      <enabledWhen><reference definitionId="org.obligor.ui.review.fileOnTop"/></enabledWhen>
    </handler>
    <handler commandId="org.obligor.ui.export" class="org.obligor.ui.review.internal.ReviewCommands">
      <enabledWhen><reference definitionId="org.obligor.ui.review.fileOnTop"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.obligor.menu.model?after=review">
      <command commandId="org.obligor.ui.compare" label="Co&amp;mpare" icon="icons/changes.svg"/>
      <command commandId="org.obligor.ui.sign" label="&amp;Sign…" icon="icons/approval.svg"/>
      <separator name="files" visible="true"/>
      <menu id="org.obligor.menu.saveDocument" label="Save &amp;Document As">
        <command commandId="org.obligor.ui.saveDocument" label="&amp;HTML…"><parameter name="format" value="HTML"/></command>
        <command commandId="org.obligor.ui.saveDocument" label="&amp;PDF…"><parameter name="format" value="PDF"/></command>
        <command commandId="org.obligor.ui.saveDocument" label="&amp;Word…"><parameter name="format" value="DOCX"/></command>
      </menu>
      <menu id="org.obligor.menu.export" label="&amp;Export As">
        <command commandId="org.obligor.ui.export" label="&amp;PMML…"><parameter name="format" value="PMML"/></command>
        <command commandId="org.obligor.ui.export" label="&amp;SQL…"><parameter name="format" value="SQL"/></command>
        <command commandId="org.obligor.ui.export" label="&amp;XMI…"><parameter name="format" value="XMI"/></command>
      </menu>
    </menuContribution>
  </extension>
</plugin>
