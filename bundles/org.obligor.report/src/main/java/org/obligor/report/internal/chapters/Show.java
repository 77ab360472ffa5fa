package org.obligor.report.internal.chapters;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obligor.engine.internal.column.Cells;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.NumberColumn;
import org.obligor.engine.internal.column.SeriesColumn;
import org.obligor.engine.internal.column.TextColumn;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Origin;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.method.Kind;
import org.obligor.report.internal.content.Text;

/** Spells figures, with the digits that the command line gives them. */
final class Show {
  static final int DIGITS = 4;
  private static final String NO_FIGURE = "–";

  private Show() {}

  static String meanPd(double pd) {
    return Double.isNaN(pd) ? NO_FIGURE : Numbers.percent(pd, 3);
  }

  /** One obligor's. */
  static String pd(double pd) {
    return Double.isNaN(pd) ? NO_FIGURE : Numbers.percent(pd, 6);
  }

  static String share(long part, long whole) {
    return whole == 0 ? NO_FIGURE : Numbers.percent(part / (double) whole, DIGITS);
  }

  /** Never rounded, and a percentage if the model writes it as one. */
  static String exact(Run run, Node constant, boolean percent) {
    Column cell = run.single(constant);
    return cell instanceof NumberColumn
            && cell.kind() == Kind.NUMBER
            && cell.has(0)
            && (percent || isPercent(constant))
        ? Numbers.percent(cell.numbers()[0])
        : cell(cell, 12);
  }

  static boolean isPercent(Node constant) {
    return Named.unwrap(constant).origin().text().matches("[^ ]*\\d(%|bp)");
  }

  /** A column of one cell. Texts and lists are given whole. */
  static String cell(Column cell, int digits) {
    if (cell instanceof SeriesColumn series && series.has(0) && series.length(0) <= 50) {
      return IntStream.range(series.start(0), series.end(0))
          .mapToObj(i -> Cells.show(series.elements(), i, digits))
          .collect(Collectors.joining(", ", "[", "]"));
    }
    return cell instanceof TextColumn && cell.has(0) ? cell.spell(0) : Cells.show(cell, 0, digits);
  }

  static Text verdict(boolean passed, String words) {
    return passed ? Text.of(words) : Text.strong(words).in(Text.Style.BAD);
  }

  /** No folder, so that a document does not depend on where it was made. */
  static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  static String digest(String digest) {
    return digest.substring(0, Math.min(12, digest.length()));
  }

  /** "sigmoid(score) in Utility, line 12". */
  static String step(String title, String segment, Origin origin) {
    return title.replace("()", "")
        + (segment.isEmpty() ? "" : " in " + segment)
        + ", line "
        + origin.line();
  }

  static String step(MethodCall call) {
    return step(call.title(), call.scope().segment(), call.origin());
  }

  /** The first sentences, and where the rest are. */
  static List<String> first(int most, List<String> sentences, Chapter rest) {
    return sentences.size() <= most
        ? sentences
        : Stream.concat(
                sentences.stream().limit(most - 1L),
                Stream.of("There is more in " + rest.reference() + "."))
            .toList();
  }
}
