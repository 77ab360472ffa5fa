<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.obligor.ui.editor" name="Model" default="true" extensions="pdm"
        icon="platform:/plugin/org.obligor.ui.workbench/icons/model.svg"
        class="org.obligor.ui.editor.ModelEditor" contributorClass="org.obligor.ui.editor.TabActions">
      <contentTypeBinding contentTypeId="org.obligor.ui.model"/>
    </editor>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.obligor.ui.editor.check.FolderWatch"/>
  </extension>
  <extension id="problem" name="Model" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.obligor.ui.problems" name="Problems"
        icon="platform:/plugin/org.eclipse.ui.ide/icons/full/eview16/problems_view.svg"
        class="org.obligor.ui.editor.problems.ProblemsView"/>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.obligor.ui.editor.text" name="Editing a model's text" parentId="org.eclipse.ui.textEditorScope"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.obligor.ui.editor.definition" name="Go to Definition"/>
    <command id="org.obligor.ui.editor.references" name="Find References"/>
    <command id="org.obligor.ui.editor.rename" name="Rename"/>
    <command id="org.obligor.ui.editor.comment" name="Toggle Comment"/>
    <command id="org.obligor.ui.editor.format" name="Format"/>
    <command id="org.obligor.ui.editor.fold" name="Fold All"/>
    <command id="org.obligor.ui.editor.unfold" name="Unfold All"/>
    <command id="org.obligor.ui.editor.switchTab" name="Switch Text and Design"/>
    <command id="org.obligor.ui.newModelFromData" name="New Model from Data File"
        defaultHandler="org.obligor.ui.editor.wizard.OpenWizard"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.obligor.ui.editor.switchTab" class="org.obligor.ui.editor.SwitchTab">
      <activeWhen>
        <with variable="activeEditorId"><equals value="org.obligor.ui.editor"/></with>
      </activeWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.obligor.menu.file?before=new">
      <command commandId="org.obligor.ui.newModelFromData" label="New Model from &amp;Data File…"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.obligor.menu.edit?after=editor">
      <command commandId="org.eclipse.ui.edit.text.contentAssist.proposals" label="Co&amp;mplete"/>
      <command commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals" label="&amp;Quick Fix"/>
      <command commandId="org.obligor.ui.editor.rename" label="Re&amp;name…"/>
      <command commandId="org.obligor.ui.editor.comment" label="To&amp;ggle Comment"/>
      <command commandId="org.obligor.ui.editor.format" label="F&amp;ormat"/>
      <separator name="navigate" visible="true"/>
      <command commandId="org.eclipse.ui.edit.text.showInformation" label="Descri&amp;be"/>
      <command commandId="org.obligor.ui.editor.definition" label="Go to &amp;Definition"/>
      <command commandId="org.obligor.ui.editor.references" label="Find R&amp;eferences"/>
      <command commandId="org.eclipse.ui.edit.text.goto.line" label="Go to &amp;Line…"/>
      <separator name="folding" visible="true"/>
      <command commandId="org.obligor.ui.editor.fold" label="Fold All"/>
      <command commandId="org.obligor.ui.editor.unfold" label="Unfold All"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.obligor.menu.view?after=layout">
      <command commandId="org.obligor.ui.editor.switchTab" label="&amp;Switch Text and Design"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key schemeId="org.obligor.ui.keys" contextId="org.obligor.ui.editor.text" sequence="F3"
        commandId="org.obligor.ui.editor.definition"/>
    <key schemeId="org.obligor.ui.keys" contextId="org.obligor.ui.editor.text" sequence="M2+F3"
        commandId="org.obligor.ui.editor.references"/>
    <key schemeId="org.obligor.ui.keys" contextId="org.obligor.ui.editor.text" sequence="F2"
        commandId="org.obligor.ui.editor.rename"/>
    <key schemeId="org.obligor.ui.keys" contextId="org.obligor.ui.editor.text" sequence="M1+I"
        commandId="org.eclipse.ui.edit.text.showInformation"/>
    <key schemeId="org.obligor.ui.keys" contextId="org.obligor.ui.editor.text" sequence="M1+/"
        commandId="org.obligor.ui.editor.comment"/>
    <key schemeId="org.obligor.ui.keys" contextId="org.obligor.ui.editor.text" sequence="M1+M2+F"
        commandId="org.obligor.ui.editor.format"/>
    <key schemeId="org.obligor.ui.keys" sequence="F4" commandId="org.obligor.ui.editor.switchTab"/>
  </extension>
</plugin>
