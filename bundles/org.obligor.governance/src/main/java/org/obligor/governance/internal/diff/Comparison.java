package org.obligor.governance.internal.diff;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.methods.Methods;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.text.Words;
import org.obligor.governance.internal.meaning.Contents;
import org.obligor.language.internal.compile.Governance;
import org.obligor.workflow.internal.Request;
import org.obligor.workflow.internal.Scoring;

/**
 * Two versions of a model, side by side.
 *
 * @param impact null if they were not run
 * @param notes sentences on how they were run
 */
public record Comparison(
    Side old,
    Side now,
    List<Change> changes,
    @Nullable Impact impact,
    Classification classification,
    List<String> notes) {
  /** A version, under the name that the user gave. */
  public record Side(String name, String model, String version) {}

  /**
   * Runs both on the new version's portfolio. If one cannot be run, a note says why.
   *
   * @param before a file, or REV:path
   * @param run false to read no data
   */
  public static Comparison of(
      String before, String after, Request request, Methods methods, boolean run) {
    try (Edition old = Edition.open(before, folderOf(after), methods);
        Edition now = Edition.open(after, folderOf(before), methods)) {
      Requests requests = new Requests(old, now, request);
      List<String> notes = new ArrayList<>();
      Plan plan = now.model().plan();
      Optional<Scoring> second = run ? score(now, "new", requests, notes) : Optional.empty();
      Optional<Scoring> first = second.flatMap(done -> score(old, "old", requests, notes));
      boolean alike =
          first.isPresent() && first.get().run().size() == second.orElseThrow().run().size();
      if (first.isPresent() && !alike) {
        notes.add(
            "The two versions find different numbers of rows in the portfolio, so no row can be"
                + " compared.");
      }
      Impact impact =
          alike ? new Impact(first.orElseThrow().run(), second.orElseThrow().run()) : null;
      List<Change> changes =
          alike
              ? Changes.between(
                  Contents.of(first.orElseThrow()), Contents.of(second.orElseThrow()), plan)
              : Changes.between(
                  Contents.read(old.model(), requests.of(old)),
                  Contents.read(now.model(), requests.of(now)),
                  plan);
      if (alike) {
        Scoring latest = second.orElseThrow();
        notes.add(
            0,
            "Both ran on %s of %s."
                .formatted(
                    Words.count(latest.run().size(), "row"),
                    latest.inputs().get(0).file().getFileName()));
      }
      List<Governance> rules =
          List.of(old.model().compiled().governance(), now.model().compiled().governance());
      boolean changed = !changes.isEmpty() || (impact != null && impact.movesAnything());
      return new Comparison(
          side(old), side(now), changes, impact, Classification.of(changed, rules, impact), notes);
    }
  }

  private static Path folderOf(String name) {
    return Edition.path(name).map(path -> path.resolveSibling("")).orElse(Path.of(""));
  }

  private static Side side(Edition edition) {
    Plan plan = edition.model().plan();
    return new Side(edition.name(), plan.name(), plan.version());
  }

  private static Optional<Scoring> score(
      Edition edition, String which, Requests requests, List<String> notes) {
    try {
      return Optional.of(requests.score(edition, notes));
    } catch (DataException e) {
      notes.add("The " + which + " version could not be run: " + e.asClause() + ".");
      return Optional.empty();
    }
  }

  /** "Utilities 1.0 (old.pdm) → 1.1 (new.pdm)". */
  public String title() {
    return "%s %s (%s) → %s%s (%s)"
        .formatted(
            old.model,
            Words.oneLine(old.version),
            old.name,
            old.model.equals(now.model) ? "" : now.model + " ",
            Words.oneLine(now.version),
            now.name);
  }

  public List<Change> changes(Change.Part part) {
    return changes.stream().filter(change -> change.part() == part).toList();
  }
}
