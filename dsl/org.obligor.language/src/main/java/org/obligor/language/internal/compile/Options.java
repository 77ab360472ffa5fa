package org.obligor.language.internal.compile;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.SeriesColumn;
import org.obligor.engine.internal.data.FieldType;
import org.obligor.engine.internal.data.Notation;
import org.obligor.engine.internal.data.Selection;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.run.Constants;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Range;
import org.obligor.model.Expression;
import org.obligor.model.NamePath;
import org.obligor.model.ReadOption;

/** What "with (...)" says about a file, or about a column of it. */
record Options(
    Compilation compilation,
    Notation notation,
    @Nullable String currency,
    Range plausible,
    boolean partOfModel,
    Selection selection) {
  static Options ofFile(Compilation compilation, List<ReadOption> written) {
    return new Options(compilation, Notation.PLAIN, null, Range.ALL, false, Selection.NONE)
        .with(
            written,
            List.of(
                "decimal_mark",
                "date_order",
                "earliest_year",
                "currency",
                "part_of_model",
                "sheet",
                "query"),
            "a file");
  }

  /** The file's currency is that of its money columns. */
  Options ofColumn(List<ReadOption> written, FieldType type) {
    List<String> allowed =
        switch (type) {
          case NUMBER, MONEY -> List.of("decimal_mark", "currency", "range");
          case TENOR -> List.of("decimal_mark", "range");
          case DATE -> List.of("date_order", "earliest_year");
          case TEXT, FLAG, CATEGORY -> List.of();
        };
    return new Options(
            compilation,
            notation,
            type == FieldType.MONEY ? currency : null,
            plausible,
            partOfModel,
            selection)
        .with(written, allowed, "a " + type.word() + " column");
  }

  private Options with(List<ReadOption> written, List<String> allowed, String owner) {
    compilation.requireDistinct(written, ReadOption::getName, "The option");
    Options options = this;
    for (ReadOption option : written) {
      Options before = options;
      if (allowed.contains(option.getName())) {
        options = Broken.attempt(() -> before.with(option)).orElse(before);
      } else {
        compilation.report.misspelt(
            Code.UNKNOWN_OPTION,
            compilation.nameOf(option),
            "There is no option '%s' for %s.".formatted(option.getName(), owner),
            option.getName(),
            allowed,
            allowed.isEmpty() ? "Remove it." : "Use " + Words.either(allowed) + ".");
      }
    }
    return options;
  }

  private Options with(ReadOption option) {
    return switch (option.getName()) {
      case "decimal_mark" -> in(notation.withMark(choice(option, List.of(".", ",")).charAt(0)));
      case "date_order" ->
          in(
              notation.withOrder(
                  Notation.DateOrder.valueOf(
                      choice(option, List.of("ymd", "dmy", "mdy")).toUpperCase(Locale.ROOT))));
      case "earliest_year" -> in(notation.withEarliestYear(year(option)));
      case "currency" ->
          new Options(
              compilation,
              notation,
              value(option, Kind.TEXT, false).spell(0),
              plausible,
              partOfModel,
              selection);
      case "sheet" ->
          of(new Selection(value(option, Kind.TEXT, false).spell(0), selection.query()));
      case "query" -> of(new Selection(selection.sheet(), lines(option)));
      case "range" ->
          new Options(compilation, notation, currency, range(option), partOfModel, selection);
      default ->
          new Options(
              compilation,
              notation,
              currency,
              plausible,
              value(option, Kind.FLAG, false).numbers()[0] == 1,
              selection);
    };
  }

  private Options of(Selection other) {
    return new Options(compilation, notation, currency, plausible, partOfModel, other);
  }

  private Options in(Notation other) {
    return new Options(compilation, other, currency, plausible, partOfModel, selection);
  }

  // Files are read before parameters are set, so options are literals.
  private Column value(ReadOption option, Kind kind, boolean list) {
    Expression written = option.getValue();
    String place = "'" + option.getName() + "'";
    Iterator<EObject> parts = option.eAllContents();
    while (parts.hasNext()) {
      if (parts.next() instanceof NamePath name) {
        throw compilation.report.add(
            Code.NOT_CONSTANT,
            compilation.at(name),
            "An option cannot use names.",
            "Write the value itself; a text needs double quotes.");
      }
    }
    Typing typing = compilation.expressions.typing();
    Node node =
        typing.constant(
            typing.kind(
                compilation.expressions.compile(written, new Context(compilation.top)),
                written,
                kind,
                place),
            written,
            place);
    return new Constants().column(list ? node : typing.single(node, written, place));
  }

  private String choice(ReadOption option, List<String> choices) {
    String text = value(option, Kind.TEXT, false).spell(0);
    if (!choices.contains(text)) {
      throw compilation.report.add(
          Code.INVALID_COLUMN,
          compilation.at(option.getValue()),
          "'%s' cannot be %s.".formatted(option.getName(), Words.quoted(text)),
          "Use " + Words.either(choices.stream().map(Words::quoted).toList()) + ".");
    }
    return text;
  }

  // A text ends with its line, so a long query is a list of them.
  private String lines(ReadOption option) {
    Column written = value(option, Kind.TEXT, true);
    return written instanceof SeriesColumn list
        ? String.join("\n", list.elements().texts())
        : written.spell(0);
  }

  private int year(ReadOption option) {
    double year = value(option, Kind.NUMBER, false).numbers()[0];
    if (!(year >= 1000 && year <= 9900) || year != Math.rint(year)) {
      throw compilation.report.add(
          Code.INVALID_COLUMN,
          compilation.at(option.getValue()),
          "'earliest_year' is the first of the hundred years that two digits stand for.",
          "Write it with four digits, such as: earliest_year: 1930");
    }
    return (int) year;
  }

  private Range range(ReadOption option) {
    double[] ends =
        value(option, Kind.NUMBER, true) instanceof SeriesColumn list
            ? list.elements().numbers()
            : new double[0];
    if (ends.length != 2 || !(ends[0] <= ends[1])) {
      throw compilation.report.add(
          Code.INVALID_COLUMN,
          compilation.at(option.getValue()),
          "A range is the lowest and the highest plausible value.",
          "Write them in base units, such as: range: [0%, 300%]");
    }
    return Range.closed(ends[0], ends[1]);
  }
}
