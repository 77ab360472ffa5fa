package org.obligor.governance.internal.meaning;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.obligor.engine.internal.methods.Methods;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Declaration;
import org.obligor.language.internal.compile.Builtin;
import org.obligor.language.internal.syntax.Literals;
import org.obligor.language.internal.syntax.ParsedModel;
import org.obligor.model.Band;
import org.obligor.model.BinaryOperation;
import org.obligor.model.Call;
import org.obligor.model.CallArgument;
import org.obligor.model.Conditional;
import org.obligor.model.DateLiteral;
import org.obligor.model.Expression;
import org.obligor.model.FlagLiteral;
import org.obligor.model.InfinityLiteral;
import org.obligor.model.IntervalBand;
import org.obligor.model.IntervalLookup;
import org.obligor.model.ListExpression;
import org.obligor.model.NamePath;
import org.obligor.model.NumberLiteral;
import org.obligor.model.SpecialValueBand;
import org.obligor.model.TextLiteral;
import org.obligor.model.UnaryOperation;

/**
 * Turns expressions into clauses: 40% is 0.4, brackets are gone, and every argument has its name.
 */
record Formulas(ParsedModel parsed, Methods methods) {
  /** Calls, lists and intervals get parts, so that a comparison can say which one changed. */
  Clause clause(String key, Expression written) {
    Clause clause;
    if (written instanceof Call call && methods.find(call.getName()).isPresent()) {
      clause = call(key, call, methods.find(call.getName()).orElseThrow().declaration());
    } else if (written instanceof IntervalLookup lookup) {
      List<Clause> parts = new ArrayList<>(bands(lookup.getBands()));
      parts.add(clause("subject", lookup.getSubject()));
      clause = Clause.of(key, "intervals").with(parts);
    } else if (written instanceof ListExpression list
        && !list.getItems().stream().allMatch(item -> subject(item).isEmpty())) {
      List<Clause> items =
          list.getItems().stream().map(item -> factor("item", item, list.getItems())).toList();
      clause = Clause.of(key, "list").with(items).inOrder();
    } else {
      clause = Clause.of(key, canonical(written));
    }
    return clause.shownAs(parsed.textOf(written)).at(parsed.locate(written).line(), "");
  }

  /** One of several of a kind. People tell it by the first name in it, unless others share that. */
  Clause factor(String kind, Expression written, List<Expression> all) {
    String subject = subject(written);
    boolean shared = all.stream().map(this::subject).filter(subject::equals).count() > 1;
    return clause(kind + " " + subject, written)
        .labelled(subject.isEmpty() || shared ? Words.oneLine(parsed.textOf(written)) : subject);
  }

  /** The first name that an expression uses, whatever the order of a call's arguments. */
  String subject(EObject written) {
    if (written instanceof NamePath path) {
      return canonical(path);
    }
    List<? extends EObject> parts =
        written instanceof Call call ? List.copyOf(arguments(call).values()) : written.eContents();
    return parts.stream().map(this::subject).filter(name -> !name.isEmpty()).findFirst().orElse("");
  }

  /** In the order of the declaration. A function of any number of arguments numbers them. */
  private Map<String, Expression> arguments(Call call) {
    List<String> names =
        methods
            .find(call.getName())
            .map(method -> method.declaration().arguments().stream().map(Argument::name).toList())
            .orElseGet(() -> Builtin.named(call.getName()).orElseThrow().arguments());
    SortedMap<Integer, Expression> byPosition = new TreeMap<>();
    for (CallArgument argument : call.getArguments()) {
      byPosition.put(
          argument.getName() == null ? byPosition.size() : names.indexOf(argument.getName()),
          argument.getValue());
    }
    Map<String, Expression> byName = new LinkedHashMap<>();
    byPosition.forEach(
        (i, value) -> byName.put(names.isEmpty() ? i.toString() : names.get(i), value));
    return byName;
  }

  private Clause call(String key, Call call, Declaration method) {
    Map<String, Expression> given = arguments(call);
    List<Clause> parts = new ArrayList<>();
    for (Argument argument : method.arguments()) {
      Optional<Clause> fallback = argument.defaultValue().map(value -> fallback(argument, value));
      Optional.ofNullable(given.get(argument.name()))
          .map(value -> clause(argument.name(), value))
          .or(() -> fallback)
          .filter(
              part ->
                  !(argument.is(Argument.Trait.ADDED)
                      && fallback.map(Clause::body).equals(Optional.of(part.body()))))
          .ifPresent(parts::add);
    }
    // A name given to the bare call stands for all its results, so that differs from the first.
    String result = call.getResult() == null ? "" : "." + call.getResult();
    return Clause.of(key, method.name() + result + " version " + method.version()).with(parts);
  }

  private static Clause fallback(Argument argument, Object value) {
    String literal = value instanceof String text ? Literals.quote(text) : value.toString();
    Clause clause =
        Clause.of(argument.name(), value instanceof Double number ? number(number) : literal);
    return clause.shownAs(clause.value() + " (the default)");
  }

  List<Clause> bands(List<Band> bands) {
    return bands.stream()
        .map(
            band ->
                clause(taken(band, this::canonical), band.getValue())
                    .labelled(taken(band, parsed::textOf))
                    .at(parsed.locate(band).line(), parsed.doc(band)))
        .toList();
  }

  private static String taken(Band band, Function<Expression, String> spelling) {
    if (band instanceof IntervalBand interval) {
      return "interval "
          + (interval.isLowerIncluded() ? "[" : "(")
          + spelling.apply(interval.getLower())
          + ", "
          + spelling.apply(interval.getUpper())
          + (interval.isUpperIncluded() ? "]" : ")");
    }
    return "case "
        + (band instanceof SpecialValueBand special
            ? spelling.apply(special.getMatch())
            : "missing");
  }

  String canonical(Expression written) {
    if (written instanceof BinaryOperation operation) {
      return "(%s %s %s)"
          .formatted(
              canonical(operation.getLeft()),
              operation.getOperator().getLiteral(),
              canonical(operation.getRight()));
    }
    if (written instanceof UnaryOperation operation) {
      String operand = canonical(operation.getOperand());
      return switch (operation.getOperator()) {
        case PLUS -> operand;
        case MINUS -> "-" + operand;
        case NOT -> "(not " + operand + ")";
      };
    }
    if (written instanceof Conditional choice) {
      return "(if %s then %s else %s)"
          .formatted(
              canonical(choice.getCondition()),
              canonical(choice.getWhenTrue()),
              canonical(choice.getWhenFalse()));
    }
    if (written instanceof ListExpression list) {
      return "[" + canonical(list.getItems()) + "]";
    }
    if (written instanceof Call call && methods.find(call.getName()).isEmpty()) {
      Collection<Expression> given = arguments(call).values();
      String places = call.getName().equals(Builtin.ROUND.word()) && given.size() == 1 ? ", 0" : "";
      return call.getName() + "(" + canonical(given) + places + ")";
    }
    if (written instanceof Call || written instanceof IntervalLookup) {
      return "(" + clause("value", written).canonical() + ")";
    }
    if (written instanceof NamePath path) {
      return String.join(".", path.getNames());
    }
    return written instanceof NumberLiteral literal
        ? number(Literals.number(literal.getText()).doubleValue())
        : literal(written);
  }

  String canonical(Collection<? extends Expression> items) {
    return items.stream().map(this::canonical).collect(Collectors.joining(", "));
  }

  private static String literal(Expression written) {
    if (written instanceof TextLiteral text) {
      return Literals.quote(text.getValue());
    }
    if (written instanceof DateLiteral date) {
      return date.getText();
    }
    if (written instanceof FlagLiteral flag) {
      return String.valueOf(flag.isValue());
    }
    if (written instanceof InfinityLiteral) {
      return "infinity";
    }
    throw new IllegalStateException("no canonical form for " + written.eClass().getName());
  }

  static String number(double value) {
    return Double.isFinite(value) ? Numbers.roundTrip(value) : Numbers.exact(value);
  }
}
