package org.obligor.governance.internal.diff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obligor.engine.internal.plan.Graph;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.plan.SegmentPlan;
import org.obligor.governance.internal.meaning.Clause;
import org.obligor.governance.internal.meaning.Contents;

/** Walks two versions side by side, and names the smallest things that differ. */
final class Changes {
  private static final Set<String> SHARED_VALUES = Set.of("parameter", "let", "ratio", "scorecard");

  private final Plan plan;
  private final List<Change> found = new ArrayList<>();

  /** The labels lead from the declaration down to the clause at hand. */
  private record Place(
      Change.Part part, List<String> segments, String block, List<String> labels, int line) {}

  private Changes(Plan plan) {
    this.plan = plan;
  }

  /** The plan is the new version's. */
  static List<Change> between(Contents old, Contents now, Plan plan) {
    Changes changes = new Changes(plan);
    Function<Change.Part, Place> top = part -> new Place(part, List.of(), "", List.of(), 0);
    changes.prose(old.model(), now.model(), top.apply(Change.Part.MEANING));
    changes.parts(old.model(), now.model(), top.apply(Change.Part.MEANING));
    changes.parts(old.tables(), now.tables(), top.apply(Change.Part.TABLES));
    changes.parts(old.fit(), now.fit(), top.apply(Change.Part.FIT));
    return changes.found.stream().sorted(Comparator.comparing(Change::part)).toList();
  }

  private void parts(Clause old, Clause now, Place place) {
    List<Pairing> pairs = Pairing.of(old.parts(), now.parts());
    for (Pairing pair : pairs) {
      Clause before = pair.before();
      Clause after = pair.after();
      Place inner = into(place, pair.latest());
      if (pair.latest().isProse()) {
        section(pair);
      } else if (before != null && after != null) {
        compare(before, after, inner);
      } else if (after != null) {
        add(inner, Change.Action.ADDED, "", after.shown());
      } else {
        add(inner, Change.Action.REMOVED, pair.latest().shown(), "");
      }
    }
    if (now.ordered() && !Pairing.keepOrder(pairs)) {
      add(into(place, "order", 0), Change.Action.CHANGED, labels(old), labels(now));
    }
  }

  private void compare(Clause old, Clause now, Place place) {
    prose(old, now, place);
    if (!old.key().equals(now.key())
        && !old.label().equals(now.label())
        && place.part != Change.Part.FIT) {
      List<String> above = place.labels.subList(0, place.labels.size() - 1);
      found.add(
          new Change(
              place.part,
              Change.Action.CHANGED,
              place.segments,
              "",
              old.label(),
              now.label(),
              above.isEmpty() ? place.block : above.get(0),
              place.line));
    }
    if (!old.value().equals(now.value())) {
      add(place, Change.Action.CHANGED, old.shown(), now.shown());
    } else if (place.labels.size() == 1 && now.kind().equals("segment")) {
      parts(old, now, new Place(place.part, List.of(now.name()), "", List.of(), place.line));
    } else if (place.labels.size() == 1 && now.key().equals("validation")) {
      parts(old, now, new Place(place.part, List.of(), now.label(), List.of(), place.line));
    } else {
      parts(old, now, place);
    }
  }

  private void prose(Clause old, Clause now, Place place) {
    if (!old.words().equals(now.words())) {
      found.add(
          new Change(
              Change.Part.PROSE,
              action(old.words(), now.words()),
              List.of(),
              "comment on " + (place.labels.isEmpty() ? "the model" : now.label()),
              old.words(),
              now.words(),
              place.labels.size() > 1 ? place.labels.get(0) : "",
              now.words().isEmpty() ? old.line() : now.line()));
    }
  }

  private void section(Pairing pair) {
    Clause old = pair.before();
    Clause now = pair.after();
    String what = pair.latest().label();
    if (old == null || now == null) {
      String words = pair.latest().words();
      found.add(
          old == null
              ? prose(Change.Action.ADDED, what, "", words)
              : prose(Change.Action.REMOVED, what, words, ""));
      return;
    }
    if (!old.key().equals(now.key())) {
      found.add(prose(Change.Action.CHANGED, "heading", old.name(), now.name()));
    }
    if (!old.words().equals(now.words())) {
      found.add(prose(action(old.words(), now.words()), what, old.words(), now.words()));
    }
  }

  private static Change prose(Change.Action action, String what, String before, String after) {
    return new Change(Change.Part.PROSE, action, List.of(), what, before, after, "", 0);
  }

  private static Change.Action action(String before, String after) {
    if (before.isEmpty()) {
      return Change.Action.ADDED;
    }
    return after.isEmpty() ? Change.Action.REMOVED : Change.Action.CHANGED;
  }

  private static String labels(Clause list) {
    return list.parts().stream().map(Clause::label).collect(Collectors.joining(", "));
  }

  private Place into(Place place, Clause clause) {
    Place inner = into(place, clause.label(), clause.line());
    boolean declaration =
        place.labels.isEmpty() && place.segments.isEmpty() && place.block.isEmpty();
    return declaration && SHARED_VALUES.contains(clause.kind())
        ? new Place(place.part, users(clause.name()), "", inner.labels, inner.line)
        : inner;
  }

  private static Place into(Place place, String label, int line) {
    return new Place(
        place.part,
        place.segments,
        place.block,
        Stream.concat(place.labels.stream(), Stream.of(label)).toList(),
        line > 0 ? line : place.line);
  }

  /** The segments whose PD needs a value, unless all do. */
  private List<String> users(String name) {
    List<String> users =
        plan.segments().stream()
            .filter(
                segment ->
                    Graph.ofType(plan.behind(segment), Named.class)
                        .anyMatch(
                            value ->
                                !value.scope().isSegment()
                                    && (value.name() + ".").startsWith(name + ".")))
            .map(SegmentPlan::name)
            .toList();
    return users.size() < plan.segments().size() ? users : List.of();
  }

  private void add(Place place, Change.Action action, String before, String after) {
    boolean nested = place.labels.size() > 1;
    List<String> path = new ArrayList<>(place.labels.subList(nested ? 1 : 0, place.labels.size()));
    Collections.reverse(path);
    found.add(
        new Change(
            place.part,
            action,
            place.segments,
            String.join(" of ", path),
            before,
            after,
            nested ? place.labels.get(0) : place.block,
            place.line));
  }
}
