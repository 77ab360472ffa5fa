package org.obligor.report.internal.chapters;

import org.obligor.engine.internal.run.Monitor;
import org.obligor.report.internal.content.Content;
import org.obligor.report.internal.content.Draft;

/** The outline of the model document. */
public enum Chapter {
  SUMMARY("1", "Summary"),
  PURPOSE("2", "Purpose and scope"),
  DATA("3", "Data"),
  FACTORS("4", "Factors"),
  SEGMENTS("5", "Segments, PDs and grades"),
  METHODS("6", "Methods"),
  RESULTS("7", "Results and scenarios"),
  VALIDATION("8", "Validation"),
  SENSITIVITY("9", "Sensitivity"),
  EXAMPLE("10", "One obligor worked through"),
  LIMITATIONS("11", "Limitations"),
  HISTORY("12", "Version history and approvals"),
  STATISTICS("A", "Appendix: the statistics used"),
  TEXT("B", "Appendix: the model's text");

  private final String number;
  private final String title;

  Chapter(String number, String title) {
    this.number = number;
    this.title = title;
  }

  public static Content all(Subject subject, Monitor monitor) {
    Draft draft = new Draft();
    for (Chapter chapter : values()) {
      monitor.stopIfCancelled();
      monitor.working("Writing " + chapter.reference());
      draft.chapter(
          chapter.number,
          chapter.title,
          chapter == SUMMARY || chapter == PURPOSE || chapter == TEXT);
      chapter.writer(subject, draft).run();
    }
    return new Cover(subject).around(draft.blocks());
  }

  private Runnable writer(Subject subject, Draft draft) {
    return switch (this) {
      case SUMMARY -> new SummaryChapter(subject, draft)::write;
      case PURPOSE -> new ProseChapters(subject, draft)::purpose;
      case DATA -> new DataChapter(subject, draft)::write;
      case FACTORS -> new FactorsChapter(subject, draft)::write;
      case SEGMENTS -> new SegmentsChapter(subject, draft)::write;
      case METHODS -> new MethodsChapter(subject, draft)::write;
      case RESULTS -> new ResultsChapter(subject, draft)::write;
      case VALIDATION -> new ValidationChapter(subject, draft)::write;
      case SENSITIVITY -> new SensitivityChapter(subject, draft)::write;
      case EXAMPLE -> new ExampleChapter(subject, draft)::write;
      case LIMITATIONS -> new ProseChapters(subject, draft)::limitations;
      case HISTORY -> new HistoryChapter(subject, draft)::write;
      case STATISTICS -> new MethodsChapter(subject, draft)::statistics;
      case TEXT -> new Listing(subject, draft)::write;
    };
  }

  /** "chapter 6", "appendix A". */
  String reference() {
    return (Character.isDigit(number.charAt(0)) ? "chapter " : "appendix ") + number;
  }
}
