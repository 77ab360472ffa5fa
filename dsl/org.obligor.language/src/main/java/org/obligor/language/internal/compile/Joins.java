package org.obligor.language.internal.compile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.FieldType;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.plan.Input;
import org.obligor.engine.internal.plan.Join;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.TableValue;
import org.obligor.engine.internal.plan.Type;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Range;
import org.obligor.language.internal.Location;
import org.obligor.model.ColumnDefinition;
import org.obligor.model.JoinColumn;
import org.obligor.model.RelatedTable;
import org.obligor.model.Valuation;

/** Compiles a related table, and the way its rows belong to obligors. */
record Joins(Compilation compilation, RelatedTable table) {
  Binding compile() {
    compilation.requireDistinct(table.getColumns(), ColumnDefinition::getName, "The column");
    compilation.requireDistinct(table.getJoins(), JoinColumn::getName, "The column");
    Fields fields = new Fields(compilation, table);
    List<Fields.Typed> typed =
        Broken.each(table.getColumns(), column -> fields.of(column).orElseThrow(Broken::new));
    Schema schema = fields.schema(typed.stream().map(Fields.Typed::field).toList());
    if (typed.isEmpty()) {
      throw new Broken();
    }
    List<String> columns =
        Stream.concat(
                schema.placeholders().stream().map(Schema::fileColumn),
                table.getJoins().stream().map(JoinColumn::getName))
            .toList();
    List<Node> values =
        Stream.concat(
                Broken.each(schema.placeholders(), this::placeholder).stream(),
                Broken.each(table.getJoins(), join -> joined(join, typed)).stream())
            .toList();
    Input period =
        compilation
            .data
            .portfolio()
            .period()
            .map(field -> compilation.data.input(field.name()))
            .orElse(null);
    Join join = new Join(schema, columns, values, period);
    if (period != null && join.time().isPresent() && period.type().kind() == Kind.TEXT) {
      throw compilation.report.add(
          Code.WRONG_TYPE,
          compilation.nameOf(table),
          "The series of %s must end at each row's period, but '%s' is a text."
              .formatted(table.getName(), period.field().name()),
          "Declare the period as a date, or as a number for years.");
    }
    if (period != null || !compilation.elements(Valuation.class).isEmpty()) {
      checkDated(join);
    }
    Map<String, TableValue> nodes = new LinkedHashMap<>();
    for (int i = 0; i < typed.size(); i++) {
      ColumnDefinition column = table.getColumns().get(i);
      TableValue node =
          new TableValue(
              join,
              typed.get(i).field(),
              typed.get(i).type(),
              Compilation.origin(
                  compilation.nameOf(column), table.getName() + "." + column.getName()));
      compilation.sources.put(node, column);
      nodes.put(column.getName(), node);
    }
    return new Binding.Rows(
        join,
        new TableValue(
            join,
            null,
            Type.FLAG,
            Compilation.origin(compilation.nameOf(table), "present(" + table.getName() + ")")),
        new TableValue(
            join,
            null,
            Type.NUMBER.within(Range.closed(0, Double.POSITIVE_INFINITY)),
            Compilation.origin(compilation.nameOf(table), "count(" + table.getName() + ")")),
        nodes);
  }

  // A series that looks dated but is not would run past the valuation date unseen.
  private void checkDated(Join join) {
    if (join.isSingle() || join.time().isPresent()) {
      return;
    }
    for (ColumnDefinition column : table.getColumns()) {
      Field field = join.table().field(column.getName()).orElseThrow();
      boolean date = field.kind() == Kind.DATE && join.order().isEmpty();
      boolean year = field.type() == FieldType.NUMBER && field.name().matches("(?i)(.*_)?year");
      if ((date || year) && !join.columns().contains(field.name())) {
        compilation.report.add(
            Code.UNDATED_TABLE,
            compilation.nameOf(column),
            "The series of %s are not dated, so they do not end at the valuation date or a row's period."
                .formatted(table.getName()),
            "If '%s' says when a row was observed, declare it as: period %s: %s"
                .formatted(field.name(), field.name(), field.type().word()));
        return;
      }
    }
  }

  private Node placeholder(String name) {
    Location file = compilation.at(table, "file");
    int shift =
        compilation.parsed.text().indexOf("{" + name + "}", file.offset()) + 1 - file.offset();
    Location place =
        shift <= 0
            ? file
            : new Location(
                file.offset() + shift,
                name.length(),
                file.line(),
                file.column() + shift,
                file.line(),
                file.column() + shift + name.length());
    List<String> columns = compilation.data.portfolio().fields().stream().map(Field::name).toList();
    if (!columns.contains(name)) {
      throw compilation.report.misspelt(
          Code.UNKNOWN_NAME,
          place,
          "The path names '" + Words.oneLine(name) + "', which is no column of the portfolio.",
          name,
          columns,
          "Put the name of a column between the braces.");
    }
    compilation.use(place, compilation.top.find(name).orElseThrow().declaration());
    return compilation.data.input(name);
  }

  private Node joined(JoinColumn join, List<Fields.Typed> typed) {
    List<String> names = table.getColumns().stream().map(ColumnDefinition::getName).toList();
    String name = join.getName();
    Location place = compilation.nameOf(join);
    if (!names.contains(name)) {
      throw compilation.report.misspelt(
          Code.UNKNOWN_NAME,
          place,
          "The table %s has no column '%s'.".formatted(table.getName(), name),
          name,
          names,
          "Declare it between the table's braces.");
    }
    compilation.use(place, table.getColumns().get(names.indexOf(name)));
    Type type = typed.get(names.indexOf(name)).type();
    if (join.getValue() != null) {
      Node value =
          compilation.expressions.single(
              join.getValue(),
              new Context(compilation.top),
              type.kind(),
              "a value of '" + name + "'");
      compilation
          .expressions
          .typing()
          .among(value, join.getValue(), type.choices(), "'" + name + "'");
      return value;
    }
    Symbol symbol =
        compilation
            .top
            .find(name)
            .orElseThrow(
                () ->
                    compilation.report.add(
                        Code.UNKNOWN_NAME,
                        place,
                        "The portfolio has no column '" + name + "' to match the table's.",
                        "Declare one, or say what to match: by " + name + " = ..."));
    compilation.use(place, symbol.declaration());
    if (symbol.binding().get() instanceof Binding.Value value
        && value.node().type().inWords().equals(type.inWords())) {
      return value.node();
    }
    throw compilation.report.add(
        Code.WRONG_TYPE,
        place,
        "'%s' is %s in the table, but not outside it.".formatted(name, type.inWords()),
        "Give both the same type.");
  }
}
