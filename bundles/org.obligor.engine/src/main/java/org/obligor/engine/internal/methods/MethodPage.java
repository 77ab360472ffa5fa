package org.obligor.engine.internal.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.obligor.engine.internal.column.Cells;
import org.obligor.engine.internal.column.ColumnBuilder;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Imputer;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;

/** What manuals and hovers say about a method, all from its declaration. */
public record MethodPage(Method method) {
  private Declaration declaration() {
    return method.declaration();
  }

  /** The call with all its arguments, and their defaults. */
  public String usage() {
    String arguments =
        declaration().arguments().stream()
            .map(
                argument ->
                    argument.name()
                        + argument.defaultValue().map(value -> ": " + spell(value)).orElse(""))
            .collect(Collectors.joining(", "));
    return method instanceof Imputer
        ? "impute "
            + declaration().name()
            + (arguments.isEmpty() ? "" : "(" + arguments + ")")
            + " over a, b"
        : declaration().name() + "(" + arguments + ")";
  }

  private static String spell(Object value) {
    return Cells.show(ColumnBuilder.single(value), 0);
  }

  /** Its type, its valid values, and whether it may be left out. */
  public static String takes(Argument argument) {
    String word = argument.is(Argument.Trait.MONEY) ? "money" : argument.kind().word();
    List<String> facts =
        new ArrayList<>(
            List.of(
                switch (argument.shape()) {
                  case VALUE -> word;
                  case SERIES ->
                      word
                          + (argument.is(Argument.Trait.OR_SINGLE)
                              ? ", or a series of it"
                              : " series");
                  case LIST -> word + " list";
                }));
    boolean plain =
        argument.kind() == Kind.NUMBER
            && argument.range().equals(Range.FINITE)
            && !argument.is(Argument.Trait.WHOLE);
    if (!plain && !argument.validInWords().isEmpty()) {
      facts.add(argument.validInWords());
    }
    if (argument.is(Argument.Trait.CONSTANT)) {
      facts.add("the same for all rows");
    }
    if (argument.is(Argument.Trait.OPTIONAL)) {
      facts.add(argument.defaultValue().map(value -> "default " + spell(value)).orElse("optional"));
    }
    if (argument.is(Argument.Trait.FOR_FITTING)) {
      facts.add("read only when fitting");
    }
    return String.join("; ", facts);
  }

  /** Its type, and what is known of its values. */
  public static String gives(Result result) {
    if (result.measure().isPresent()) {
      String years = result.years() == 1 ? "one year" : result.years() + " years";
      String pd = "PD over " + result.horizon().map(Argument::name).orElse(years);
      return result
          .measureFrom()
          .map(incoming -> pd + ", in the measure of " + incoming.name())
          .orElse(result.measure().get().word() + " " + pd);
    }
    String type = result.kind().word() + (result.isSeries() ? " series" : "");
    if (!result.choices().isEmpty()) {
      return type + "; " + Words.either(result.choices().stream().map(Words::quoted).toList());
    }
    return result.range().equals(Range.ALL) || result.range().equals(Range.FINITE)
        ? type
        : type + "; " + result.range().inWords();
  }

  /** All but the name, in Markdown. */
  public String markdown() {
    Declaration declared = declaration();
    List<String> blocks = new ArrayList<>(List.of(declared.summary(), "`" + usage() + "`"));
    blocks.add(
        table(
            "Argument",
            declared.arguments().stream()
                .map(argument -> List.of(argument.name(), takes(argument), argument.meaning()))
                .toList()));
    blocks.add(
        table(
            "Result",
            declared.results().stream()
                .map(result -> List.of(result.name(), gives(result), result.meaning()))
                .toList()));
    blocks.add(declared.formula().isEmpty() ? "" : "**Formula.** " + declared.formula());
    blocks.add(
        declared.assumptions().isEmpty()
            ? ""
            : "**Assumptions.**\n\n- " + String.join("\n- ", declared.assumptions()));
    blocks.add(declared.source().isEmpty() ? "" : "**Source.** " + declared.source());
    blocks.removeIf(String::isEmpty);
    return String.join("\n\n", blocks) + "\n";
  }

  private static String table(String heading, List<List<String>> rows) {
    return rows.isEmpty()
        ? ""
        : "| "
            + heading
            + " | Type | Meaning |\n|---|---|---|\n"
            + rows.stream()
                .map(
                    row ->
                        "| `%s` | %s | %s |"
                            .formatted(row.get(0), row.get(1), row.get(2).replace("|", "\\|")))
                .collect(Collectors.joining("\n"));
  }
}
