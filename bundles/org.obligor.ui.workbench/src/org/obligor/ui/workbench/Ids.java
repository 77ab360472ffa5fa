package org.obligor.ui.workbench;

/** The names under which the workbench and the other UI bundles find one another. */
public final class Ids {
  /** Runs the model in the active editor. */
  public static final String RUN_COMMAND = "org.obligor.ui.run";

  /** Opens the wizard that writes a first model for a data file. */
  public static final String WIZARD_COMMAND = "org.obligor.ui.newModelFromData";

  public static final String FILES_VIEW = "org.obligor.ui.files";
  public static final String PROBLEMS_VIEW = "org.obligor.ui.problems";
  public static final String GRID_VIEW = "org.obligor.ui.results.grid";
  public static final String CHARTS_VIEW = "org.obligor.ui.results.charts";
  public static final String EXPLANATION_VIEW = "org.obligor.ui.results.explanation";

  private Ids() {}
}
