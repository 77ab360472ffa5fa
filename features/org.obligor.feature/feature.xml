<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.obligor.feature" label="Obligor" version="0.1.0.qualifier" provider-name="Obligor">
  <description>A modelling IDE for probability-of-default models.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">
    Obligor is under the Eclipse Public License 2.0 (EPL-2.0). The libraries that come with it have their own
    licences, which THIRD-PARTY-NOTICES.txt lists.
  </license>

  <!-- What these require comes along by itself. -->
  <plugin id="org.obligor.engine" version="0.0.0"/>
  <plugin id="org.obligor.export" version="0.0.0"/>
  <plugin id="org.obligor.governance" version="0.0.0"/>
  <plugin id="org.obligor.ide" version="0.0.0"/>
  <plugin id="org.obligor.language" version="0.0.0"/>
  <plugin id="org.obligor.model" version="0.0.0"/>
  <plugin id="org.obligor.report" version="0.0.0"/>
  <plugin id="org.obligor.scorecard" version="0.0.0"/>
  <plugin id="org.obligor.structural" version="0.0.0"/>
  <plugin id="org.obligor.market" version="0.0.0"/>
  <plugin id="org.obligor.forecast" version="0.0.0"/>
  <plugin id="org.obligor.statistical" version="0.0.0"/>
  <plugin id="org.obligor.validation" version="0.0.0"/>
  <plugin id="org.obligor.tables" version="0.0.0"/>
  <plugin id="org.obligor.ui.editor" version="0.0.0"/>
  <plugin id="org.obligor.ui.results" version="0.0.0"/>
  <plugin id="org.obligor.ui.review" version="0.0.0"/>
  <plugin id="org.obligor.ui.workbench" version="0.0.0"/>
  <plugin id="org.obligor.workflow" version="0.0.0"/>

  <!-- Libraries for the editor and the views. -->
  <plugin id="com.fasterxml.jackson.core.jackson-core" version="0.0.0"/>
  <plugin id="de.siegmar.fastcsv" version="0.0.0"/>
  <plugin id="org.apache.commons.math3" version="0.0.0"/>
  <plugin id="org.commonmark" version="0.0.0"/>
  <plugin id="org.eclipse.nebula.widgets.nattable.core" version="0.0.0"/>
  <plugin id="org.eclipse.ui.forms" version="0.0.0"/>
  <plugin id="org.eclipse.ui.genericeditor" version="0.0.0"/>

  <!-- Needed at run time, though no manifest says so. -->
  <plugin id="bcprov" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.swt.gtk" os="linux" ws="gtk" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" os="macosx" ws="cocoa" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.aarch64" os="linux" ws="gtk" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="slf4j.nop" version="0.0.0"/>
</feature>
