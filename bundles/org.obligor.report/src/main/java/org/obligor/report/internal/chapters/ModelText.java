package org.obligor.report.internal.chapters;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Origin;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.plan.Scope;
import org.obligor.engine.internal.plan.SegmentPlan;
import org.obligor.language.internal.Location;
import org.obligor.language.internal.syntax.ParsedModel;
import org.obligor.model.Segment;
import org.obligor.report.internal.content.Markdown;
import org.obligor.report.internal.content.Text;

/** Leads from the declarations of a model to their comments, and to the nodes made of them. */
final class ModelText {
  private final ParsedModel parsed;
  private final Plan plan;
  private final TreeMap<Integer, List<Node>> byOffset = new TreeMap<>();

  ModelText(ParsedModel parsed, Plan plan) {
    this.parsed = parsed;
    this.plan = plan;
    plan.nodes().stream()
        .filter(node -> node.origin().line() > 0)
        .forEach(
            node ->
                byOffset
                    .computeIfAbsent(node.origin().offset(), offset -> new ArrayList<>())
                    .add(node));
  }

  /** Those at top level. */
  <T> List<T> top(Class<T> type) {
    return only(type, parsed.root().getElements());
  }

  static <T> List<T> only(Class<T> type, List<?> elements) {
    return elements.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** At top level or in a segment, in the order of the text. */
  <T> List<T> anywhere(Class<T> type) {
    return only(
        type,
        parsed.root().getElements().stream()
            .flatMap(
                element ->
                    element instanceof Segment segment
                        ? segment.getElements().stream()
                        : Stream.of(element))
            .toList());
  }

  <T> List<T> nodes(EObject declaration, Class<T> type) {
    Location place = parsed.locate(declaration);
    return only(
        type,
        byOffset.subMap(place.offset(), place.offset() + place.length()).values().stream()
            .flatMap(List::stream)
            .toList());
  }

  boolean holds(EObject declaration, Origin origin) {
    Location place = parsed.locate(declaration);
    return origin.line() > 0
        && origin.offset() >= place.offset()
        && origin.offset() < place.offset() + place.length();
  }

  /** The rows that a declaration is about. */
  Scope scope(EObject declaration) {
    if (declaration instanceof Segment segment) {
      return segment(segment).scope();
    }
    return declaration.eContainer() == null ? Scope.PORTFOLIO : scope(declaration.eContainer());
  }

  SegmentPlan segment(Segment segment) {
    return plan.segments().stream()
        .filter(one -> one.name().equals(segment.getName()))
        .findFirst()
        .orElseThrow();
  }

  String doc(EObject declaration) {
    return parsed.doc(declaration);
  }

  /** The doc comment, for a cell. */
  Text note(EObject declaration) {
    return Markdown.inCell(doc(declaration));
  }

  /** That of the declaration in which something is written. */
  Text note(List<? extends EObject> declarations, Origin origin) {
    return declarations.stream()
        .filter(one -> holds(one, origin))
        .findFirst()
        .map(this::note)
        .orElse(Text.NONE);
  }

  String written(EObject object) {
    return parsed.textOf(object);
  }

  Text formula(EObject expression) {
    return Notation.formula(written(expression));
  }

  int line(EObject object) {
    return parsed.locate(object).line();
  }
}
