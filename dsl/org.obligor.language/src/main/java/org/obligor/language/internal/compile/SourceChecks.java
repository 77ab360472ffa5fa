package org.obligor.language.internal.compile;

import org.obligor.engine.internal.data.Selection;
import org.obligor.model.DataSource;

/** Checks that a path and its options agree on whether the rows come from a file or a database. */
record SourceChecks(Compilation compilation, DataSource source, Options options) {
  void run() {
    String path = source.getFile();
    String query = options.selection().query();
    boolean database = path.matches("@\\w+");
    if (path.regionMatches(true, 0, "jdbc:", 0, 5)) {
      refuse(
          Code.MISPLACED,
          "A database's address does not belong in a model.",
          "Write a name such as \"@warehouse\", and set OBLIGOR_WAREHOUSE_URL in the environment.");
    } else if (path.equals("-")) {
      refuse(
          Code.MISPLACED,
          "A model cannot read standard input by itself.",
          "Name a file, and run with --data " + source.getName() + "=-.");
    } else if (query == null) {
      if (database
          && source.getOptions().stream().noneMatch(option -> option.getName().equals("query"))) {
        refuse(Code.INCOMPLETE, "A database needs a query.", "Add: with (query: \"select ...\")");
      }
    } else if (!database) {
      refuse(
          Code.MISPLACED,
          "A query needs a database, but this is a file.",
          "Write a name such as \"@warehouse\", or remove the query.");
    } else if (options.partOfModel()) {
      refuse(
          Code.MISPLACED,
          "A table that is part of the model is kept with it, so it cannot come from a database.",
          "Put its rows into a file.");
    } else if (options.selection().sheet() != null) {
      refuse(Code.MISPLACED, "A database has no sheets.", "Remove the option 'sheet'.");
    } else {
      Selection.faultOfQuery(query)
          .ifPresent(fault -> refuse(Code.INVALID_COLUMN, fault, "Write one SELECT."));
    }
  }

  private void refuse(Code code, String message, String remedy) {
    compilation.report.add(code, compilation.at(source, "file"), message, remedy);
  }
}
