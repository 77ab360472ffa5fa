package org.obligor.ide.internal;

import java.util.Optional;
import java.util.stream.IntStream;
import org.obligor.engine.internal.column.Cells;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.plan.TableValue;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.method.Range;
import org.obligor.ide.internal.sketch.Construct;
import org.obligor.ide.internal.sketch.Statement;

/**
 * Finds a declaration in a plan. It goes by name, since the plan of the last run may come from an
 * older text.
 *
 * @param result the name after a dot, or "" for the value itself
 */
record PlannedValue(Statement declaration, String result) {
  Optional<Node> node(Plan plan) {
    String name = declaration.name();
    Statement block = declaration.parent();
    if (block.is(Construct.PORTFOLIO)) {
      return plan.inputs().stream()
          .filter(input -> input.field().name().equals(name))
          .findFirst()
          .map(Node.class::cast);
    }
    if (block.is(Construct.TABLE)) {
      String path = block.name() + "." + name;
      return plan.nodes().stream()
          .filter(node -> node instanceof TableValue && node.origin().text().equals(path))
          .findFirst();
    }
    if (!declaration.construct().namesValue()) {
      return Optional.empty();
    }
    String segment = block.is(Construct.SEGMENT) ? block.name() : "";
    return (block.is(Construct.VALIDATION) ? plan.statistics() : plan.values())
        .stream()
            .filter(value -> value.scope().segment().equals(segment))
            .filter(
                value ->
                    value.name().equals(name)
                        || (result.isEmpty()
                            ? value.name().startsWith(name + ".")
                            : value.name().equals(name + "." + result)))
            .findFirst()
            .map(Node.class::cast);
  }

  /** Markdown; empty if the run has no such value. */
  String inRun(Run run) {
    return node(run.plan()).map(node -> describe(node, run)).orElse("");
  }

  private String describe(Node node, Run run) {
    if (node instanceof TableValue) {
      return Distribution.of(
          run.data().table(declaration.parent().name()).column(declaration.name()), false);
    }
    if (node.level().compareTo(Node.Level.ROW) < 0) {
      return "**Last run:** " + Markdown.text(Cells.show(run.single(node), 0));
    }
    Column cells = run.column(node);
    if (node instanceof Named named && named.scope().isSegment()) {
      double[] member = run.column(named.scope().member()).numbers();
      cells =
          cells.gather(IntStream.range(0, member.length).filter(row -> member[row] == 1).toArray());
    }
    return Distribution.of(cells, node.type().range().equals(Range.PROBABILITY));
  }
}
