package org.obligor.governance.internal.diff;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.run.Fit;
import org.obligor.engine.internal.text.Spelling;
import org.obligor.engine.internal.text.Words;
import org.obligor.workflow.internal.FitFile;
import org.obligor.workflow.internal.Request;
import org.obligor.workflow.internal.Scoring;
import org.obligor.workflow.internal.UsageException;

/** Makes one request into two, so that both versions meet the same data. */
record Requests(Edition old, Edition now, Request given) {
  Requests {
    requireKnown(given.parameters().keySet(), "parameter", parameters(old), parameters(now));
    requireKnown(given.data().keySet(), "portfolio or table", sources(old), sources(now));
  }

  private static void requireKnown(
      Set<String> names, String what, List<String> before, List<String> after) {
    List<String> known = Stream.concat(before.stream(), after.stream()).toList();
    for (String name : names) {
      if (!known.contains(name)) {
        throw new UsageException(
            ("Neither version has a %s '%s'. ".formatted(what, Words.oneLine(name))
                    + Spelling.didYouMean(name, known, ""))
                .strip());
      }
    }
  }

  private static List<String> parameters(Edition edition) {
    return edition.model().plan().values(Named.Role.PARAMETER).stream().map(Named::name).toList();
  }

  private static List<String> sources(Edition edition) {
    return edition.model().plan().schemas().stream().map(Schema::name).toList();
  }

  /** With its stored or borrowed fit, whether or not that still belongs to it. */
  Request of(Edition edition) {
    Map<String, String> data = new HashMap<>();
    edition
        .model()
        .plan()
        .schemas()
        .forEach(schema -> data.put(schema.name(), path(edition, schema)));
    Map<String, String> parameters = new LinkedHashMap<>(given.parameters());
    parameters.keySet().retainAll(parameters(edition));
    Path fit = borrows(edition) ? ownFit(other(edition)) : ownFit(edition);
    return new Request(
        data, parameters, given.asOf(), fit, fit == null, given.threads(), given.monitor());
  }

  private Edition other(Edition edition) {
    return edition.equals(now) ? old : now;
  }

  private boolean borrows(Edition edition) {
    return ownFit(edition) == null
        && edition.mayBorrowFrom(other(edition))
        && !edition.model().plan().fittedSteps().isEmpty();
  }

  private @Nullable Path ownFit(Edition edition) {
    if (given.refit()) {
      return null;
    }
    return given.fitFile() != null && edition.equals(now) ? given.fitFile() : edition.fitFile();
  }

  /**
   * Runs a version, and adds a note on its fit. A change is mostly reviewed before anybody has
   * fitted it, and often against a copy without a fit file. Fitting it all anew would mix the
   * effect of the change with that of another sample, so the steps that are unchanged keep what
   * they learned.
   */
  Scoring score(Edition edition, List<String> notes) {
    Request request = of(edition);
    Plan plan = edition.model().plan();
    String which = edition.equals(now) ? "The new version" : "The old version";
    boolean borrows = borrows(edition);
    Path file = request.fitFile();
    Fit fit = file == null ? new Fit(List.of()) : FitFile.read(file).fit();
    String source = borrows ? "the other's fit file" : "its outdated fit file";
    if (plan.fittedSteps().isEmpty()) {
      return Scoring.of(edition.model(), with(request, null));
    }
    if (file != null && fit.mismatches(plan).isEmpty()) {
      if (borrows) {
        notes.add(which + " has no fit file, and used the other's.");
      }
      return Scoring.of(edition.model(), with(request, file));
    }
    Set<String> steps = Set.copyOf(plan.fittedSteps().values());
    long kept = steps.stream().filter(step -> fit.step(step).isPresent()).count();
    notes.add(
        "%s fitted %s on these rows%s."
            .formatted(
                which,
                Words.count(steps.size() - kept, "step"),
                kept == 0 ? "" : ", and took " + kept + " from " + source));
    return Scoring.of(edition.model(), with(request, null), fit);
  }

  private static Request with(Request request, @Nullable Path fit) {
    return new Request(
        request.data(),
        request.parameters(),
        request.asOf(),
        fit,
        fit == null,
        request.threads(),
        request.monitor());
  }

  private String path(Edition edition, Schema schema) {
    Plan latest = now.model().plan();
    if (schema.equals(edition.model().plan().portfolio())) {
      String named =
          given
              .data()
              .getOrDefault(
                  latest.portfolio().name(),
                  given.data().get(old.model().plan().portfolio().name()));
      return named != null ? named : Edition.located(now.folder(), latest.portfolio());
    }
    // Data that both name alike is the same data, wherever the old version was copied to.
    boolean shared =
        latest.schemas().stream().anyMatch(other -> other.path().equals(schema.path()));
    String own =
        edition
            .tables()
            .getOrDefault(
                schema.name(), Edition.located(shared ? now.folder() : edition.folder(), schema));
    return given.data().getOrDefault(schema.name(), own);
  }
}
