package org.obligor.export.internal;

import java.util.ArrayList;
import java.util.List;
import org.obligor.engine.internal.plan.CallResult;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Origin;
import org.obligor.engine.internal.plan.Previous;
import org.obligor.engine.internal.plan.TableValue;
import org.obligor.engine.internal.plan.ValuationDate;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Exportable;

/** Names the steps that no format holds, and says why. */
final class Obstacles {
  private static final String ONE_ROW = ", and an export sees one row of the portfolio at a time";

  private final Terms terms;
  private final List<Refusal> refusals = new ArrayList<>();

  /** The terms' label says where in the model the translation is. */
  Obstacles(Terms terms) {
    this.terms = terms;
  }

  List<Refusal> refusals() {
    return refusals;
  }

  void refuse(Node node) {
    if (node instanceof CallResult result) {
      refuse(node, reason(result));
    } else if (node instanceof TableValue value) {
      refuse(node, "it reads the table " + value.join().table().name() + ONE_ROW);
    } else if (node instanceof ValuationDate) {
      refuse(node, "it reads the valuation date, which an export would freeze");
    } else if (node instanceof Previous) {
      refuse(node, "it reads an earlier period" + ONE_ROW);
    } else if (!(node instanceof Named) && !readsTable(node)) {
      refuse(node, "it computes a series, and only lists that are written out can be exported");
    }
  }

  // Arithmetic on a table's column is not worth a message besides that on the column.
  private static boolean readsTable(Node node) {
    return node instanceof TableValue
        || node.inputs().stream().anyMatch(input -> input.type().series() && readsTable(input));
  }

  private static String reason(CallResult result) {
    if (result.call().relation().isPresent()) {
      return "it reads a related obligor" + ONE_ROW;
    }
    return result.call().method() instanceof Exportable && !result.call().imputes()
        ? "the method has no closed form for its result " + result.result().name()
        : "the method has no closed form";
  }

  void refuse(Node node, String reason) {
    Origin place = terms.label().origin();
    String text = node.origin().text().isEmpty() ? place.text() : node.origin().text();
    refusals.add(
        new Refusal(
            place.line(),
            node instanceof CallResult result ? result.call().name() : Words.oneLine(text),
            reason));
  }
}
