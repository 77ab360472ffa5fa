package org.obligor.report.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.governance.internal.ssh.AllowedSigners;
import org.obligor.report.internal.chapters.Chapter;
import org.obligor.report.internal.chapters.Subject;
import org.obligor.report.internal.content.Content;
import org.obligor.report.internal.markup.Html;
import org.obligor.report.internal.markup.Word;
import org.obligor.report.internal.pdf.Pdf;
import org.obligor.tables.internal.OutputFiles;
import org.obligor.workflow.internal.Scoring;

/** The document of a model that has been run. Equal inputs give equal bytes. */
public final class ModelDocument {
  private final Scoring scoring;
  private final Subject subject;
  private final Content content;

  /**
   * What a document may be told.
   *
   * @param signers without them, no model shows as approved
   * @param obligor the key of the worked example, perhaps with its period after a space; null for a
   *     typical one
   * @param history the dates as of which PDs are also shown; may be empty
   */
  public record Options(
      @Nullable AllowedSigners signers, @Nullable String obligor, List<LocalDate> history) {
    public static final Options NONE = new Options(null, null, List.of());
  }

  private ModelDocument(Scoring scoring, Options options, Monitor monitor) {
    this.scoring = scoring;
    subject = Subject.of(scoring, options.signers(), options.obligor(), options.history(), monitor);
    content = Chapter.all(subject, monitor);
  }

  /**
   * Validates the model, tries its sensitivities and composes the document. May take long.
   *
   * @throws DataException if no row has the obligor's key, or the register cannot be read
   * @throws CancellationException if the monitor says so
   */
  public static ModelDocument of(Scoring scoring, Options options, Monitor monitor) {
    return new ModelDocument(scoring, options, monitor);
  }

  /** What the cover says of approval. */
  public String approval() {
    return subject.approval().words();
  }

  /** Sentences on what its readers will find wanting: failed checks and missing sections. */
  public List<String> shortcomings() {
    return subject.shortcomings();
  }

  /** The text of model.html. */
  public String html() {
    return Html.of(content);
  }

  /**
   * Writes all the files or none, and gives their paths.
   *
   * @throws DataException if one cannot be written
   */
  public List<Path> write(Path folder, Set<Format> formats) {
    List<Format> ordered = formats.stream().sorted().toList();
    try (OutputFiles files = scoring.outputs()) {
      ordered.forEach(
          format -> files.add(folder.resolve(format.fileName()), out -> write(format, out)));
      files.commit();
    }
    return ordered.stream().map(format -> folder.resolve(format.fileName())).toList();
  }

  /** Writes one format under any name, unless the monitor has been cancelled by then. */
  public void write(Path file, Format format, Monitor monitor) {
    try (OutputFiles files = scoring.outputs()) {
      files.add(file, out -> write(format, out));
      monitor.stopIfCancelled();
      files.commit();
    }
  }

  private void write(Format format, OutputStream out) throws IOException {
    switch (format) {
      case HTML -> out.write(html().getBytes(UTF_8));
      case PDF -> Pdf.write(content, out);
      case DOCX -> Word.write(content, out);
    }
  }
}
