package org.obligor.export.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.text.Words;
import org.obligor.tables.internal.OutputFiles;
import org.obligor.tables.internal.PortfolioCells;
import org.obligor.workflow.internal.ModelFile;
import org.obligor.workflow.internal.Scoring;

/**
 * A finished export.
 *
 * @param files the model's own comes first
 * @param notes sentences for the user
 */
public record Export(List<Path> files, List<String> notes) {
  /**
   * Writes the model, as the scoring has fitted and set it, into the folder. Either all files are
   * written or none.
   *
   * @throws ExportException if the format cannot hold some steps
   * @throws DataException if a file cannot be written
   */
  public static Export write(Scoring scoring, Format format, Path folder) {
    if (format == Format.XMI) {
      return xmi(scoring.model(), folder, scoring.outputs());
    }
    scoring.request().monitor().working("Exporting");
    Schema portfolio = scoring.run().plan().portfolio();
    PortfolioCells.Layout layout =
        PortfolioCells.layout(scoring.request().source(scoring.model(), portfolio), portfolio);
    Map<Field, String> headers = layout.headers();
    Translation translation = new Translation(scoring.run(), headers, format);
    Program program = translation.program();
    List<Refusal> refusals = new ArrayList<>(translation.refusals());
    layout
        .undeclared()
        .forEach(
            (field, option) ->
                refusals.add(
                    new Refusal(
                        0,
                        "The column " + field.name(),
                        "an export sees one row at a time, so the model must declare: with ("
                            + option
                            + ")")));
    Term.upstream(program.outputs()).forEach(term -> refusals.addAll(unspeakable(term, format)));
    if (!refusals.isEmpty()) {
      throw new ExportException(scoring.model().file(), format, refusals);
    }
    Heading heading = Heading.of(scoring);
    TestRows rows = new TestRows(program, scoring, headers);
    List<Path> written = targets(format, folder);
    try (OutputFiles files = scoring.outputs()) {
      files.add(
          written.get(0),
          format == Format.PMML
              ? PmmlDocument.of(program, heading)::writeTo
              : out -> out.write(SqlQuery.of(program, portfolio, heading).getBytes(UTF_8)));
      files.add(written.get(1), rows::writeTo);
      files.commit();
    }
    return new Export(written, rows.notes());
  }

  /** Like {@link #write} with {@link Format#XMI}, which needs neither data nor a fit. */
  public static Export writeXmi(ModelFile model, Path folder) {
    return xmi(model, folder, new OutputFiles(List.of(model.file())));
  }

  /** The files that an export would write. */
  public static List<Path> targets(Format format, Path folder) {
    return List.of(
        folder.resolve(format.fileName()),
        folder.resolve(format == Format.XMI ? XmiFiles.METAMODEL : TestRows.FILE));
  }

  private static Export xmi(ModelFile model, Path folder, OutputFiles files) {
    // Refuses a model with errors.
    model.plan();
    XmiFiles xmi = new XmiFiles(model.compiled().parsed());
    if (!xmi.refusals().isEmpty()) {
      throw new ExportException(model.file(), Format.XMI, xmi.refusals());
    }
    List<Path> written = targets(Format.XMI, folder);
    try (files) {
      files.add(written.get(0), xmi::writeModel);
      files.add(written.get(1), XmiFiles::writeMetamodel);
      files.commit();
    }
    return new Export(written, List.of());
  }

  private static List<Refusal> unspeakable(Term term, Format format) {
    Stream<Object> data =
        switch (term.op) {
          case CONSTANT, CELL -> Stream.of(term.datum());
          case STEPS -> term.lookup().ys().stream();
          default -> Stream.empty();
        };
    return data.filter(String.class::isInstance)
        .map(String.class::cast)
        .filter(text -> format == Format.PMML ? !XmlText.canHold(text) : text.indexOf(0) >= 0)
        .map(
            text ->
                new Refusal(
                    term.label.origin().line(),
                    Words.quoted(text),
                    "it holds a character that the format forbids"))
        .toList();
  }
}
