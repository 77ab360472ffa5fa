package org.obligor.governance.internal.diff;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.text.Spelling;
import org.obligor.engine.internal.text.Words;
import org.obligor.workflow.internal.Request;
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

  /** With its stored fit, whether or not that still belongs to it. */
  Request of(Edition edition) {
    Map<String, String> data = new HashMap<>();
    edition
        .model()
        .plan()
        .schemas()
        .forEach(schema -> data.put(schema.name(), path(edition, schema)));
    Map<String, String> parameters = new LinkedHashMap<>(given.parameters());
    parameters.keySet().retainAll(parameters(edition));
    Path fit =
        given.refit()
            ? null
            : given.fitFile() != null && edition.equals(now) ? given.fitFile() : edition.fitFile();
    return new Request(
        data, parameters, given.asOf(), fit, fit == null, given.threads(), given.monitor());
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
