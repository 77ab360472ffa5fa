<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.obligor.ui.workbench.internal.application.Application"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.obligor.ui.workbench.application" name="Obligor">
      <property name="appName" value="Obligor"/>
      <property name="windowImages" value="icons/model.svg,icons/obligor.svg"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/light.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_default"/></stylesheet>
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>

  <!-- As kinds of text, these open in the generic editor unless another editor is bound to them. -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.obligor.ui.model" name="Model" base-type="org.eclipse.core.runtime.text"
        file-extensions="pdm" default-charset="UTF-8"/>
    <content-type id="org.obligor.ui.data" name="Data or notes" base-type="org.eclipse.core.runtime.text"
        file-extensions="csv,tsv,json,md,sql"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.obligor.ui.model" icon="icons/model.svg"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.obligor.ui.perspective" name="Modelling" icon="icons/model.svg"
        class="org.obligor.ui.workbench.internal.application.ModellingPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.obligor.ui.files" name="Files" icon="icons/folder.svg"
        class="org.obligor.ui.workbench.internal.files.FilesView"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.obligor.ui.welcome" name="Welcome" icon="icons/model.svg"
        class="org.obligor.ui.workbench.internal.welcome.WelcomeEditor"/>
    <editor id="org.obligor.ui.html" name="Document" icon="platform:/plugin/org.eclipse.ui/icons/full/obj16/file_obj.svg"
        class="org.obligor.ui.workbench.internal.html.HtmlEditor"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.obligor.ui.newModel" name="New Model"
        defaultHandler="org.obligor.ui.workbench.internal.menus.WindowCommands"/>
    <command id="org.obligor.ui.openModel" name="Open Model"
        defaultHandler="org.obligor.ui.workbench.internal.menus.WindowCommands"/>
    <command id="org.obligor.ui.openFolder" name="Open Folder"
        defaultHandler="org.obligor.ui.workbench.internal.menus.WindowCommands"/>
    <command id="org.obligor.ui.resetLayout" name="Reset Layout"
        defaultHandler="org.obligor.ui.workbench.internal.menus.WindowCommands"/>
    <command id="org.obligor.ui.welcome" name="Welcome"
        defaultHandler="org.obligor.ui.workbench.internal.menus.WindowCommands"/>
    <command id="org.obligor.ui.saveAs" name="Save As"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <!-- The platform's id, as macOS's application menu executes it. The condition outranks the platform's handler. -->
    <handler commandId="org.eclipse.ui.help.aboutAction" class="org.obligor.ui.workbench.internal.menus.WindowCommands">
      <activeWhen>
        <with variable="activeWorkbenchWindow"><instanceof value="org.eclipse.ui.IWorkbenchWindow"/></with>
      </activeWhen>
    </handler>
    <handler commandId="org.obligor.ui.saveAs" class="org.obligor.ui.workbench.internal.menus.SaveAs">
      <enabledWhen>
        <with variable="activeEditorInput"><instanceof value="org.eclipse.ui.IFileEditorInput"/></with>
      </enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.obligor.ui.newModel" icon="icons/new.svg"/>
    <image commandId="org.obligor.ui.openModel" icon="icons/folder.svg"/>
  </extension>

  <!-- The menus have ids of their own, so what the platform adds to "file" or "edit" lands nowhere. -->
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="org.obligor.menu.file" label="&amp;File">
        <command commandId="org.obligor.ui.newModel" label="&amp;New Model…"/>
        <separator name="new"/>
        <separator name="open" visible="true"/>
        <command commandId="org.obligor.ui.openModel" label="&amp;Open Model…"/>
        <command commandId="org.obligor.ui.openFolder" label="Open &amp;Folder…"/>
        <menu id="org.obligor.menu.recent" label="Open &amp;Recent">
          <dynamic id="org.obligor.items.recent" class="org.obligor.ui.workbench.internal.menus.RecentItems"/>
        </menu>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" label="&amp;Save"/>
        <command commandId="org.obligor.ui.saveAs" label="Save &amp;As…"/>
        <command commandId="org.eclipse.ui.file.close" label="&amp;Close"/>
        <separator name="exit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="E&amp;xit"/>
      </menu>
      <menu id="org.obligor.menu.edit" label="&amp;Edit">
        <command commandId="org.eclipse.ui.edit.undo" label="&amp;Undo"/>
        <command commandId="org.eclipse.ui.edit.redo" label="&amp;Redo"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" label="Cu&amp;t"/>
        <command commandId="org.eclipse.ui.edit.copy" label="&amp;Copy"/>
        <command commandId="org.eclipse.ui.edit.paste" label="&amp;Paste"/>
        <command commandId="org.eclipse.ui.edit.selectAll" label="Select &amp;All"/>
        <separator name="find" visible="true"/>
        <command commandId="org.eclipse.ui.edit.findReplace" label="&amp;Find and Replace…"/>
        <separator name="editor" visible="true"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="org.obligor.menu.model" label="&amp;Model">
        <separator name="run" visible="true"/>
        <separator name="review" visible="true"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="org.obligor.menu.view" label="&amp;View">
        <dynamic id="org.obligor.items.views" class="org.obligor.ui.workbench.internal.menus.ViewItems"/>
        <separator name="layout" visible="true"/>
        <command commandId="org.obligor.ui.resetLayout" label="&amp;Reset Layout"/>
        <separator name="theme" visible="true"/>
        <dynamic id="org.obligor.items.themes" class="org.obligor.ui.workbench.internal.menus.ThemeItems"/>
      </menu>
      <menu id="org.obligor.menu.help" label="&amp;Help">
        <command commandId="org.obligor.ui.welcome" label="&amp;Welcome"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.eclipse.ui.help.aboutAction" label="&amp;About Obligor"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.obligor.toolbar.file">
        <command commandId="org.obligor.ui.newModel"/>
        <command commandId="org.obligor.ui.openModel"/>
        <command commandId="org.eclipse.ui.file.save"/>
      </toolbar>
      <toolbar id="org.obligor.toolbar.model"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.obligor.ui.keys" name="Obligor" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key schemeId="org.obligor.ui.keys" sequence="M1+N" commandId="org.obligor.ui.newModel"/>
    <key schemeId="org.obligor.ui.keys" sequence="M1+O" commandId="org.obligor.ui.openModel"/>
    <key schemeId="org.obligor.ui.keys" sequence="M1+M2+O" commandId="org.obligor.ui.openFolder"/>
    <key schemeId="org.obligor.ui.keys" sequence="M1+M2+S" commandId="org.obligor.ui.saveAs"/>
    <!-- A key without a command frees it from one of the platform's wizards and dialogs. -->
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" sequence="M3+CR"/>
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" sequence="M1+B"/>
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" sequence="M1+3"/>
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" sequence="M1+M2+R"/>
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" sequence="M2+M3+W"/>
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" sequence="M2+M3+N"/>
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" sequence="M2+M3+Q Q"/>
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" sequence="M2+M3+F3"/>
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" sequence="M1+F8"/>
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" sequence="M1+M2+F8"/>
  </extension>

  <!-- Never enabled, so whatever matches as "bundle/id" stays hidden. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.obligor.ui.stray" name="The rest of Eclipse"/>
    <activityPatternBinding activityId="org.obligor.ui.stray"
        pattern="org\.eclipse\.[^/]*/.*([pP]referencePage|\.preferences\.|[wW]izard).*"/>
    <activityPatternBinding activityId="org.obligor.ui.stray"
        pattern="org\.eclipse\.[^/]*/.*(DefaultTextEditor|togglehighlight)"/>
    <!-- The product has none of these bundles, but Tycho's test harness brings them along. -->
    <activityPatternBinding activityId="org.obligor.ui.stray"
        pattern="org\.eclipse\.(compare|ltk\.[^/]*|team\.[^/]*|ui\.ide\.application|ui\.navigator\.resources)/.*"/>
    <activityPatternBinding activityId="org.obligor.ui.stray"
        pattern="org\.eclipse\.[^/]*/org\.eclipse\.ui\.edit\.text\.(goto|toggle(Block|Show|Word)).*"/>
  </extension>
</plugin>
