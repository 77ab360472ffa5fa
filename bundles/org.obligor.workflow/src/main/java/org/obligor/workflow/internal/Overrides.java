package org.obligor.workflow.internal;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.obligor.engine.internal.data.Notation;
import org.obligor.engine.internal.plan.ListOf;
import org.obligor.engine.internal.plan.Literal;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Origin;
import org.obligor.engine.internal.text.Spelling;
import org.obligor.engine.internal.text.Words;
import org.obligor.language.internal.Diagnostic;
import org.obligor.language.internal.syntax.Literals;
import org.obligor.tables.internal.Dates;

/** Reads the values that a request gives to parameters. */
final class Overrides {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d(_?\\d)*(\\.\\d(_?\\d)*)?|\\.\\d+)([eE][+-]?\\d{1,3})?(%|bp)?");

  private Overrides() {}

  static Map<Named, Node> of(ModelFile model, Map<String, String> given) {
    Map<Named, Node> overrides = new HashMap<>();
    given.forEach(
        (name, text) -> {
          Named parameter = parameter(model, name);
          overrides.put(parameter, value(parameter, text.strip()));
        });
    List<Diagnostic> errors =
        overrides.isEmpty() ? List.of() : model.compiled().errorsWith(overrides);
    if (!errors.isEmpty()) {
      throw new ModelException(model.file(), errors);
    }
    return overrides;
  }

  static Named parameter(ModelFile model, String name) {
    List<Named> parameters = model.plan().values(Named.Role.PARAMETER);
    List<String> names = parameters.stream().map(Named::name).toList();
    if (!names.contains(name)) {
      throw new UsageException(
          "The model has no parameter '"
              + Words.oneLine(name)
              + "'. "
              + Spelling.didYouMean(
                  name,
                  names,
                  names.isEmpty() ? "It has none." : "It has " + Words.all(names) + "."));
    }
    return parameters.get(names.indexOf(name));
  }

  private static Node value(Named parameter, String text) {
    if (!parameter.type().series()) {
      return item(parameter, text);
    }
    if (!text.startsWith("[") || !text.endsWith("]")) {
      throw unfit(parameter, text);
    }
    return new ListOf(
        Arrays.stream(text.substring(1, text.length() - 1).split(",", -1))
            .map(item -> item(parameter, item.strip()))
            .toList(),
        Origin.NONE);
  }

  private static Node item(Named parameter, String text) {
    Optional<?> value =
        switch (parameter.type().kind()) {
          case TEXT -> Optional.of(text.matches("\".*\"") ? Literals.string(text) : text);
          case FLAG ->
              Optional.of(text).filter(List.of("true", "false")::contains).map(Boolean::valueOf);
          case DATE ->
              Optional.of(Dates.day(text, Notation.DateOrder.YMD))
                  .filter(Double::isFinite)
                  .map(day -> LocalDate.ofEpochDay(day.longValue()));
          case NUMBER ->
              NUMBER.matcher(text).matches()
                  ? Optional.of(Literals.number(text).doubleValue())
                  : Optional.of(text)
                      .filter(List.of("infinity", "-infinity")::contains)
                      .map(
                          word ->
                              word.startsWith("-")
                                  ? Double.NEGATIVE_INFINITY
                                  : Double.POSITIVE_INFINITY);
        };
    return new Literal(value.orElseThrow(() -> unfit(parameter, text)), Origin.NONE);
  }

  private static UsageException unfit(Named parameter, String text) {
    return new UsageException(
        "The parameter %s is %s, such as %s, and cannot be %s."
            .formatted(
                parameter.name(),
                parameter.type().inWords(),
                parameter.origin().text(),
                Words.quoted(text)));
  }
}
