package org.obligor.language.internal.compile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.TableValue;
import org.obligor.engine.internal.text.Words;
import org.obligor.language.internal.Location;
import org.obligor.model.NamePath;
import org.obligor.model.RelatedTable;
import org.obligor.model.Segment;

/** Finds what a name or a path of names stands for. */
record Names(Compilation compilation, Context context) {
  Node value(NamePath path) {
    Optional<Node> fromSegments =
        context.reviewing() && context.names().find(first(path)).isEmpty()
            ? compilation.values.acrossSegments(path)
            : Optional.empty();
    if (fromSegments.isPresent()) {
      return fromSegments.get();
    }
    Binding binding = binding(path);
    if (path.getNames().size() > 2) {
      throw compilation.report.add(
          Code.UNKNOWN_RESULT,
          compilation.at(path, "names", 2),
          "'%s.%s' has no parts.".formatted(first(path), path.getNames().get(1)),
          "Remove this part of the name.");
    }
    if (binding instanceof Binding.Rows table) {
      return column(path, table);
    }
    Binding.Value value = (Binding.Value) binding;
    return path.getNames().size() == 1
        ? value.node()
        : result(
            compilation.at(path, "names", 1), first(path), path.getNames().get(1), value.results());
  }

  /** What the path's first name stands for. */
  Binding binding(NamePath path) {
    String name = first(path);
    Optional<Symbol> symbol = context.names().find(name);
    if (symbol.isPresent()) {
      compilation.use(compilation.at(path, "names"), symbol.get().declaration());
      return symbol.get().binding().get();
    }
    return new Binding.Value(
        switch (name) {
          case "pd" ->
              context.incoming() != null ? context.incoming() : compilation.segments.finalPd();
          case "segment" -> compilation.segments.name();
          case "grade" ->
              compilation
                  .segments
                  .grades()
                  .orElseThrow(
                      () ->
                          compilation.report.add(
                              Code.UNKNOWN_NAME,
                              compilation.at(path),
                              "The model has no grades.",
                              "Add a 'grades' block."));
          default -> throw unknown(path);
        });
  }

  private static String first(NamePath path) {
    return path.getNames().get(0);
  }

  private Broken unknown(NamePath path) {
    String name = first(path);
    Location place = compilation.at(path, "names");
    Optional<String> owner =
        compilation.segments.declaring(name).stream()
            .findFirst()
            .map(symbol -> ((Segment) symbol.declaration().eContainer()).getName());
    if (owner.isPresent()) {
      return compilation.report.add(
          Code.UNKNOWN_NAME,
          place,
          "'%s' is known only inside the segment %s.".formatted(name, owner.get()),
          "Declare it outside the segment to use it here.");
    }
    List<String> candidates = new ArrayList<>(context.names().names());
    candidates.addAll(List.of("pd", "true", "false", "infinity"));
    if (context.reviewing()) {
      candidates.addAll(compilation.segments.declaredNames());
    }
    Optional<String> inTable =
        compilation.elements(RelatedTable.class).stream()
            .filter(
                table ->
                    table.getColumns().stream().anyMatch(column -> column.getName().equals(name)))
            .map(table -> table.getName() + "." + name)
            .findFirst();
    boolean callable =
        compilation.methods.find(name).isPresent() || Builtin.named(name).isPresent();
    return compilation.report.misspelt(
        Code.UNKNOWN_NAME,
        place,
        "There is no column or value '" + name + "'.",
        inTable.orElse(name),
        inTable.map(List::of).orElse(candidates),
        callable
            ? "To call " + name + ", give it arguments in brackets."
            : "Declare it as a column, a parameter or with 'let'; a text needs double quotes.");
  }

  private Node column(NamePath path, Binding.Rows table) {
    String name = first(path);
    List<String> columns = List.copyOf(table.columns().keySet());
    if (path.getNames().size() == 1) {
      throw compilation.report.add(
          Code.WRONG_TYPE,
          compilation.at(path),
          "'" + name + "' is a table, not a value.",
          "Name one of its columns, such as %s.%s."
              .formatted(name, columns.get(columns.size() - 1)));
    }
    String column = path.getNames().get(1);
    Location place = compilation.at(path, "names", 1);
    TableValue value = table.columns().get(column);
    if (value == null) {
      throw compilation.report.misspelt(
          Code.UNKNOWN_NAME,
          place,
          "The table %s has no column '%s'.".formatted(name, column),
          column,
          columns,
          "It has " + Words.all(columns) + ".");
    }
    compilation.use(place, requireNonNull(compilation.sources.get(value)));
    return value;
  }

  Node result(Location place, String owner, String name, Map<String, ? extends Node> results) {
    Node result = results.get(name);
    if (result == null) {
      throw compilation.report.misspelt(
          Code.UNKNOWN_RESULT,
          place,
          "'%s' has no result '%s'.".formatted(owner, name),
          name,
          results.keySet(),
          results.isEmpty()
              ? "Only the call of a method has named results."
              : "Its results are " + Words.all(List.copyOf(results.keySet())) + ".");
    }
    return result;
  }
}
