package org.obligor.ui.review.internal.approval;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.obligor.governance.internal.meaning.Digests;
import org.obligor.governance.internal.signoff.Standing;
import org.obligor.governance.internal.signoff.Statement;
import org.obligor.ui.results.internal.look.ValueTree.Line;
import org.obligor.ui.results.internal.look.ValueTree.Stress;

/** Lays out a register: the sign-offs of the model as it is, earlier ones, and the digests. */
final class RegisterLines {
  static final List<String> HEADINGS = List.of("Role", "Decision", "Sign-off");

  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

  private RegisterLines() {}

  static List<Line> of(Standing standing) {
    List<Line> present = new ArrayList<>();
    List<Line> earlier = new ArrayList<>();
    for (Standing.Entry entry : standing.entries()) {
      switch (entry.bearing()) {
        case CURRENT, NOT_VALID -> present.add(line(entry));
        case SUPERSEDED, OTHER_VERSION -> earlier.add(0, line(entry));
      }
    }
    openRoles(standing).forEach(role -> present.add(leaf(role, "missing", "", Stress.NONE)));
    Digests digests = standing.digests();
    return Stream.of(
            Line.heading("As it is now", present),
            Line.heading("Earlier", earlier),
            Line.heading(
                "Digests",
                List.of(
                    leaf("whole", "", digests.whole(), Stress.NONE),
                    leaf("meaning", "", digests.meaning(), Stress.NONE),
                    leaf("tables", "", digests.tables(), Stress.NONE),
                    leaf("prose", "", digests.prose(), Stress.NONE),
                    leaf("fit", "", digests.fit(), Stress.NONE))))
        .filter(heading -> !heading.parts().isEmpty())
        .toList();
  }

  /** Those that nobody has signed for the model as it is now. */
  static List<String> openRoles(Standing standing) {
    List<String> signed =
        standing.entries().stream()
            .filter(entry -> entry.bearing() == Standing.Bearing.CURRENT)
            .map(entry -> entry.signOff().statement().role())
            .toList();
    return standing.roles().stream().filter(role -> !signed.contains(role)).toList();
  }

  private static Line line(Standing.Entry entry) {
    Statement statement = entry.signOff().statement();
    boolean current = entry.bearing() == Standing.Bearing.CURRENT;
    String remark =
        "%s, %s, version %s%s.%s%s Validation: %s."
            .formatted(
                entry.signer(),
                TIME.format(statement.time()),
                statement.version(),
                current ? "" : " (" + entry.bearing().words() + ")",
                labelled("Waiver", statement.waiver()),
                labelled("Comment", statement.comment()),
                statement.validation());
    Stress stress =
        switch (entry.bearing()) {
          case CURRENT ->
              statement.decision() == Statement.Decision.REJECTED
                  ? Stress.ALARM
                  : statement.waiver().isBlank() ? Stress.GOOD : Stress.CAUTION;
          case NOT_VALID -> Stress.ALARM;
          case SUPERSEDED, OTHER_VERSION -> Stress.NONE;
        };
    return leaf(
        statement.role(), statement.decision().word(), remark.replaceAll("\\p{Cc}", " "), stress);
  }

  private static String labelled(String label, String text) {
    return text.isBlank() ? "" : " " + label + ": “" + text + "”.";
  }

  private static Line leaf(String name, String value, String remark, Stress stress) {
    return new Line(name, value, remark, stress, 0, List.of());
  }
}
