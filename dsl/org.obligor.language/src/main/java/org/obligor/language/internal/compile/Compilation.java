package org.obligor.language.internal.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.obligor.engine.internal.methods.Methods;
import org.obligor.engine.internal.plan.Origin;
import org.obligor.engine.internal.plan.Scope;
import org.obligor.engine.internal.text.Words;
import org.obligor.language.internal.Location;
import org.obligor.language.internal.syntax.ParsedModel;

/** What the parts of the compiler share while they work on one model. */
final class Compilation {
  final ParsedModel parsed;
  final Methods methods;
  final Report report = new Report();
  final List<ValueCheck> checks = new ArrayList<>();
  final List<Deferred<?>> open = new ArrayList<>();
  final Set<Reference> references = new LinkedHashSet<>();

  /** Where each node and bin was first written. */
  final Map<Object, EObject> sources = new HashMap<>();

  final Namespace top;
  final Expressions expressions;
  final Values values;
  final Sources data;
  final Learning learning;
  final Segments segments;

  Compilation(ParsedModel parsed, Methods methods) {
    this.parsed = parsed;
    this.methods = methods;
    top = new Namespace(this, null, () -> Scope.PORTFOLIO);
    expressions = new Expressions(this);
    values = new Values(this);
    data = new Sources(this);
    learning = new Learning(this);
    segments = new Segments(this);
  }

  <T> List<T> elements(Class<T> type) {
    return ofType(parsed.root().getElements(), type);
  }

  static <T> List<T> ofType(List<? extends EObject> elements, Class<T> type) {
    return elements.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** The first of a kind of which there may be only one. */
  <T extends EObject> Optional<T> single(
      List<? extends EObject> elements, Class<T> type, String word) {
    List<T> all = ofType(elements, type);
    all.stream()
        .skip(1)
        .forEach(
            extra ->
                report.add(
                    Code.DUPLICATE,
                    keywordOf(extra),
                    "There is already %s on line %d.".formatted(word, at(all.get(0)).line()),
                    "Keep one of the two."));
    return all.stream().findFirst();
  }

  /** Reports each item whose name an earlier one has. */
  <T extends EObject> void requireDistinct(List<T> items, Function<T, String> name, String what) {
    Map<String, T> seen = new HashMap<>();
    for (T item : items) {
      T earlier = seen.putIfAbsent(name.apply(item), item);
      if (earlier != null) {
        duplicate(what + " '" + Words.oneLine(name.apply(item)) + "'", earlier, item);
      }
    }
  }

  void duplicate(String what, EObject one, EObject other) {
    boolean inOrder = at(one).offset() < at(other).offset();
    report.add(
        Code.DUPLICATE,
        nameOf(inOrder ? other : one),
        "%s is already on line %d.".formatted(what, nameOf(inOrder ? one : other).line()),
        "Rename or remove one of the two.");
  }

  Location at(EObject object) {
    return parsed.locate(object);
  }

  Location at(EObject object, String feature) {
    return at(object, feature, 0);
  }

  Location at(EObject object, String feature, int index) {
    return parsed.locate(object, object.eClass().getEStructuralFeature(feature), index);
  }

  Location nameOf(EObject object) {
    return object.eClass().getEStructuralFeature("name") == null ? at(object) : at(object, "name");
  }

  /** The first word of a declaration. */
  Location keywordOf(EObject object) {
    Location all = at(object);
    int length =
        (int)
            parsed
                .text()
                .substring(all.offset(), all.offset() + all.length())
                .chars()
                .takeWhile(Character::isLetter)
                .count();
    return new Location(
        all.offset(), length, all.line(), all.column(), all.line(), all.column() + length);
  }

  Origin origin(EObject object) {
    return origin(at(object), parsed.textOf(object));
  }

  static Origin origin(Location place, String text) {
    return new Origin(place.line(), place.offset(), place.length(), text);
  }

  /** An expression in quotes, for messages. */
  String quote(EObject object) {
    return "'" + Words.oneLine(parsed.textOf(object)) + "'";
  }

  void use(Location place, EObject declaration) {
    references.add(new Reference(place, declaration));
  }
}
