package org.obligor.language.internal.compile;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.FieldType;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.data.Unit;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Type;
import org.obligor.engine.internal.run.Constants;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Kind;
import org.obligor.language.internal.Location;
import org.obligor.model.ColumnDefinition;
import org.obligor.model.ColumnRole;
import org.obligor.model.DataSource;
import org.obligor.model.Expression;
import org.obligor.model.TextLiteral;

/** Compiles the column declarations of a portfolio or table. */
final class Fields {
  /** A column, and the type of one of its cells. */
  record Typed(Field field, Type type) {}

  private final Compilation compilation;
  private final DataSource source;
  private final Options shared;

  Fields(Compilation compilation, DataSource source) {
    this.compilation = compilation;
    this.source = source;
    shared = Options.ofFile(compilation, source.getOptions());
    if (source.getColumns().isEmpty()) {
      compilation.report.add(
          Code.INCOMPLETE,
          compilation.nameOf(source),
          source.getName() + " has no columns.",
          "Declare those that the model uses, such as: revenue: money");
    }
    if (shared.partOfModel() && !Schema.placeholders(source.getFile()).isEmpty()) {
      compilation.report.add(
          Code.MISPLACED,
          compilation.at(source, "file"),
          "Which of these files are read depends on the portfolio, so they cannot be part of the"
              + " model.",
          "Put the rows into one file, and join it with 'by'.");
    }
    if (source.getFile().isBlank()) {
      compilation.report.add(
          Code.INCOMPLETE,
          compilation.at(source, "file"),
          "The path is empty.",
          "Name a file, relative to the model's folder.");
    }
    new SourceChecks(compilation, source, shared).run();
    for (ColumnRole role : List.of(ColumnRole.PERIOD, ColumnRole.OUTCOME)) {
      compilation.single(
          source.getColumns().stream().filter(column -> column.getRole() == role).toList(),
          ColumnDefinition.class,
          role == ColumnRole.PERIOD ? "a period" : "an outcome");
    }
  }

  Schema schema(List<Field> fields) {
    return new Schema(
        source.getName(), source.getFile(), fields, shared.partOfModel(), shared.selection());
  }

  /** Empty if the declaration is broken. */
  Optional<Typed> of(ColumnDefinition column) {
    return Broken.attempt(() -> compile(column));
  }

  private Typed compile(ColumnDefinition column) {
    FieldType type =
        lookUp(
            Code.UNKNOWN_TYPE,
            column,
            "type",
            column.getType(),
            FieldType.values(),
            FieldType::word);
    Unit unit =
        column.getUnit() == null
            ? null
            : lookUp(
                Code.UNKNOWN_UNIT, column, "unit", column.getUnit(), Unit.values(), Unit::word);
    if (unit != null && type != FieldType.NUMBER && type != FieldType.MONEY) {
      throw invalid(
          compilation.at(column, "unit"),
          "A " + type.word() + " has no unit.",
          "Remove it, or declare the column as a number or money.");
    }
    Field.Role role =
        switch (column.getRole()) {
          case KEY -> Field.Role.KEY;
          case PERIOD -> Field.Role.PERIOD;
          case OUTCOME -> Field.Role.OUTCOME;
          case NONE -> Field.Role.VALUE;
        };
    if (role == Field.Role.OUTCOME && type != FieldType.FLAG) {
      throw invalid(
          compilation.at(column, "type"),
          "An outcome says whether the obligor defaulted, so it is a flag.",
          "Write: outcome " + column.getName() + ": flag");
    }
    List<String> categories = categories(column, type);
    Options options = shared.ofColumn(column.getOptions(), type);
    Field field =
        new Field(
            column.getName(),
            column.getHeader() == null ? column.getName() : column.getHeader(),
            role,
            type,
            unit,
            categories,
            Broken.each(column.getMissingValues(), value -> missing(value, type)),
            options.plausible(),
            options.notation().withCurrency(options.currency()));
    return new Typed(field, Type.of(type.kind()).oneOf(categories).in(options.currency()));
  }

  private <T> T lookUp(
      Code code,
      ColumnDefinition column,
      String feature,
      String word,
      T[] all,
      Function<T, String> spelling) {
    List<String> words = Arrays.stream(all).map(spelling).toList();
    if (!words.contains(word)) {
      throw compilation.report.misspelt(
          code,
          compilation.at(column, feature),
          "There is no %s '%s'.".formatted(feature, word),
          word,
          words,
          "Use " + Words.either(words) + ".");
    }
    return all[words.indexOf(word)];
  }

  private List<String> categories(ColumnDefinition column, FieldType type) {
    if (column.getCategories().isEmpty() == (type == FieldType.CATEGORY)) {
      throw invalid(
          compilation.at(column, "type"),
          type == FieldType.CATEGORY
              ? "A category lists its values."
              : "Only a category lists values.",
          "Write: category (\"a\", \"b\")");
    }
    compilation.requireDistinct(column.getCategories(), TextLiteral::getValue, "The category");
    return Broken.each(
        column.getCategories(),
        category -> {
          if (category.getValue().isBlank()
              || !category.getValue().equals(category.getValue().strip())) {
            throw invalid(
                compilation.at(category),
                "A category cannot be blank, or start or end with a space.",
                "Cells are trimmed when read, and a blank one is missing.");
          }
          return category.getValue();
        });
  }

  private String missing(Expression written, FieldType type) {
    Node value = compilation.expressions.compile(written, new Context(compilation.top));
    if (value.type().kind() == Kind.NUMBER
        && type.kind() == Kind.NUMBER
        && compilation.parsed.textOf(written).matches(".*(%|bp)")) {
      throw invalid(
          compilation.at(written),
          "A code for a missing value is compared with the cell as the file has it.",
          "Write it without % or bp.");
    }
    return new Constants().column(value).spell(0);
  }

  private Broken invalid(Location place, String message, String remedy) {
    return compilation.report.add(Code.INVALID_COLUMN, place, message, remedy);
  }
}
