package org.obligor.language.internal.compile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.plan.Input;
import org.obligor.model.ColumnDefinition;
import org.obligor.model.ColumnRole;
import org.obligor.model.Portfolio;
import org.obligor.model.RelatedTable;

/** Declares the portfolio's columns and the related tables. */
final class Sources {
  private final Compilation compilation;
  private final Map<String, Input> inputs = new LinkedHashMap<>();
  private final List<Symbol> tables = new ArrayList<>();
  private @Nullable Schema portfolio;

  Sources(Compilation compilation) {
    this.compilation = compilation;
  }

  void declare() {
    Optional<Portfolio> written =
        compilation.single(compilation.parsed.root().getElements(), Portfolio.class, "a portfolio");
    if (written.isEmpty()) {
      throw compilation.report.add(
          Code.INCOMPLETE,
          compilation.nameOf(compilation.parsed.root()),
          "The model has no portfolio.",
          "Add: portfolio firms from \"firms.csv\" { key name: text ... }");
    }
    declare(written.get());
    for (RelatedTable table : compilation.elements(RelatedTable.class)) {
      if (table.getName().equals(written.get().getName())) {
        compilation.duplicate("'" + table.getName() + "'", written.get(), table);
      }
      compilation.values.refuseFixedName(table.getName(), table);
      tables.add(
          compilation.top.declare(
              table.getName(), table, () -> new Joins(compilation, table).compile()));
    }
  }

  private void declare(Portfolio written) {
    Fields fields = new Fields(compilation, written);
    for (ColumnDefinition column : written.getColumns()) {
      String name = column.getName();
      if (column.getRole() == ColumnRole.KEY
          || column.getRole() == ColumnRole.PERIOD
          || name.equals("pd")) {
        compilation.values.refuseFixedName(name, column);
      }
      fields
          .of(column)
          .ifPresent(
              typed ->
                  inputs.putIfAbsent(
                      name,
                      new Input(
                          typed.field(),
                          typed.type(),
                          Compilation.origin(compilation.nameOf(column), name))));
      compilation.top.declare(
          name,
          column,
          () -> new Binding.Value(compilation.learning.imputed(name).orElseGet(() -> input(name))));
    }
    if (inputs
        .keySet()
        .containsAll(written.getColumns().stream().map(ColumnDefinition::getName).toList())) {
      portfolio = fields.schema(inputs.values().stream().map(Input::field).toList());
    }
    if (!Schema.placeholders(written.getFile()).isEmpty()) {
      compilation.report.add(
          Code.MISPLACED,
          compilation.at(written, "file"),
          "The portfolio is one file, so its path cannot name a column in braces.",
          "Use such a path for a table.");
    }
  }

  boolean hasKey() {
    return compilation.elements(Portfolio.class).stream()
        .flatMap(source -> source.getColumns().stream())
        .anyMatch(column -> column.getRole() == ColumnRole.KEY);
  }

  Schema portfolio() {
    return Optional.ofNullable(portfolio).orElseThrow(Broken::new);
  }

  /** A column of the portfolio as it is read. */
  Input input(String name) {
    return Optional.ofNullable(inputs.get(name)).orElseThrow(Broken::new);
  }

  List<Input> inputs() {
    return List.copyOf(inputs.values());
  }

  List<Binding.Rows> tables() {
    return tables.stream()
        .map(Symbol::binding)
        .map(Deferred::get)
        .map(Binding.Rows.class::cast)
        .toList();
  }
}
