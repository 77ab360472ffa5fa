package org.obligor.export.internal;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.export.internal.Term.Sort;

/**
 * Spells terms in PMML. Most of its functions raise an error for a missing value, so those are
 * wrapped in functions that the document defines.
 */
final class PmmlExpressions {
  private static final String SPACES = "[\\x00-\\x20\\p{Z}\\u200b\\ufeff]+";

  private final Layout layout;
  private final Map<String, XmlElement> functions = new TreeMap<>();

  PmmlExpressions(Layout layout) {
    this.layout = layout;
  }

  /** The definitions that the expressions so far need. */
  Collection<XmlElement> functions() {
    return functions.values();
  }

  /** By its name, if it has one. */
  XmlElement use(Term term) {
    return layout.isNamed(term) ? field(layout.name(term)) : define(term);
  }

  XmlElement define(Term term) {
    return switch (term.op) {
      case CONSTANT -> constant(term.datum(), term.sort);
      case MISSING -> new XmlElement("Constant", "dataType", type(term.sort), "missing", "true");
      case CELL -> field((String) term.datum());
      case TRIM -> trim(term);
      case LOWER -> guarded("lowercase", term);
      case REPLACE -> guarded("replace", term);
      case JOIN -> guarded("concat", term);
      case PARSE -> conversion("toNumber", "string", term);
      case SPELL -> conversion("toDigits", "integer", term);
      case ADD -> arithmetic("+", term);
      case SUBTRACT -> arithmetic("-", term);
      case MULTIPLY -> arithmetic("*", term);
      case DIVIDE -> arithmetic("/", term);
      case POWER -> guarded("pow", term);
      case ABS -> guarded("abs", term);
      case LN -> guarded("ln", term);
      case LOG10 -> guarded("log10", term);
      case EXP -> guarded("exp", term);
      case SQRT -> guarded("sqrt", term);
      case FLOOR -> floor(term);
      case NORMAL_CDF -> guarded("stdNormalCDF", term);
      case STEPS -> steps(term);
      case LINE -> line(term);
      case IF -> plain("if", term.operands.subList(0, term.operand(2).op == Op.MISSING ? 2 : 3));
      case MATCHES ->
          apply(
              guard("matches", List.of(Sort.TEXT, Sort.TEXT), Sort.CONDITION),
              use(term.operand(0)),
              constant("^(" + term.operand(1).datum() + ")$", Sort.TEXT));
      case LESS -> guarded("lessThan", term);
      case AT_MOST -> guarded("lessOrEqual", term);
      case EQUAL -> guarded("equal", term);
      case IN -> guarded("isIn", term);
      case PRESENT -> plain("isNotMissing", term.operands);
      case NOT -> plain("not", term.operands);
      case AND -> plain("and", term.operands);
      case OR -> plain("or", term.operands);
    };
  }

  private XmlElement plain(String function, List<Term> operands) {
    return apply(function).with(operands.stream().map(this::use));
  }

  private XmlElement arithmetic(String function, Term term) {
    XmlElement apply = plain(function, term.operands);
    return term.mayBeUndefined || term.op == Op.DIVIDE
        ? apply.with("invalidValueTreatment", "asMissing")
        : apply;
  }

  private XmlElement guarded(String function, Term term) {
    return plain(
        term.operands.stream().anyMatch(operand -> operand.mayBeMissing)
            ? guard(function, term.operands.stream().map(each -> each.sort).toList(), term.sort)
            : function,
        term.operands);
  }

  /** Defines the function as missing or false where an argument is missing, and gives its name. */
  private String guard(String function, List<Sort> arguments, Sort result) {
    String name =
        function
            + (function.equals("isIn") ? String.valueOf(arguments.size() - 1) : "")
            + (arguments.get(0) == Sort.TEXT ? "OfKnownText" : "OfKnown");
    if (!functions.containsKey(name)) {
      List<String> names = IntStream.range(0, arguments.size()).mapToObj(i -> "x" + i).toList();
      XmlElement[] known =
          names.stream()
              .limit(function.equals("isIn") ? 1 : names.size())
              .map(each -> apply("isNotMissing", field(each)))
              .toArray(XmlElement[]::new);
      XmlElement body =
          apply(
              "if",
              known.length == 1 ? known[0] : apply("and", known),
              apply(function).with(names.stream().map(PmmlExpressions::field)));
      functions.put(
          name,
          typed("DefineFunction", name, result)
              .with(
                  IntStream.range(0, names.size())
                      .mapToObj(i -> typed("ParameterField", names.get(i), arguments.get(i))))
              .with(result == Sort.CONDITION ? body.with(constant(false, result)) : body));
    }
    return name;
  }

  private XmlElement ofOne(String name, String argumentType, Term term, XmlElement body) {
    functions.putIfAbsent(
        name,
        typed("DefineFunction", name, term.sort)
            .with(
                new XmlElement("ParameterField", "name", "x", "dataType", argumentType),
                apply("if", apply("isNotMissing", field("x")), body)));
    return plain(name, term.operands);
  }

  private XmlElement conversion(String name, String argumentType, Term term) {
    return ofOne(name, argumentType, term, field("x"));
  }

  private XmlElement trim(Term term) {
    return ofOne(
        "withoutSpaces",
        "string",
        term,
        apply(
            "replace",
            field("x"),
            constant("^" + SPACES + "|" + SPACES + "$", Sort.TEXT),
            constant("", Sort.TEXT)));
  }

  // PMML's own floor gives an integer, which large numbers overflow.
  private XmlElement floor(Term term) {
    XmlElement nearest = apply("rint", field("x"));
    return ofOne(
        "wholeBelow",
        "double",
        term,
        apply(
            "if",
            apply("greaterThan", nearest, field("x")),
            apply("-", nearest, constant(1.0, Sort.NUMBER)),
            nearest));
  }

  private XmlElement steps(Term term) {
    Lookup steps = term.lookup();
    XmlElement element =
        new XmlElement(
            "Discretize", "field", layout.name(term.operand(0)), "dataType", type(term.sort));
    for (int row = 0; row < steps.size(); row++) {
      XmlElement interval = new XmlElement("Interval", "closure", "closedOpen");
      if (row > 0) {
        interval.with("leftMargin", spelt(steps.xs().get(row)));
      }
      if (row < steps.size() - 1) {
        interval.with("rightMargin", spelt(steps.xs().get(row + 1)));
      }
      if (!Obligor.GAP.equals(steps.ys().get(row))) {
        element.with(
            new XmlElement("DiscretizeBin", "binValue", spelt(steps.ys().get(row))).with(interval));
      }
    }
    return element;
  }

  private XmlElement line(Term term) {
    Lookup points = term.lookup();
    return new XmlElement(
            "NormContinuous", "field", layout.name(term.operand(0)), "outliers", "asExtremeValues")
        .with(
            IntStream.range(0, points.size())
                .mapToObj(
                    row ->
                        new XmlElement("LinearNorm", "orig", spelt(points.xs().get(row)))
                            .with("norm", spelt(points.ys().get(row)))));
  }

  private static XmlElement apply(String function, XmlElement... arguments) {
    return new XmlElement("Apply", "function", function).with(arguments);
  }

  private static XmlElement field(String name) {
    return new XmlElement("FieldRef", "field", name);
  }

  private static XmlElement constant(Object value, Sort sort) {
    return new XmlElement("Constant", "dataType", type(sort)).withText(spelt(value));
  }

  private static String spelt(Object value) {
    if (value instanceof Double number) {
      if (number.isInfinite()) {
        return number > 0 ? "INF" : "-INF";
      }
      // Without a point, JPMML reads an edge as an integer, and lets a large one wrap around.
      String digits = Numbers.roundTrip(number);
      return digits.contains(".") ? digits : digits + ".0";
    }
    return value.toString();
  }

  /** An element that declares a name of this sort. */
  static XmlElement typed(String element, String name, Sort sort) {
    return new XmlElement(element, "name", name)
        .with("optype", sort == Sort.NUMBER ? "continuous" : "categorical")
        .with("dataType", type(sort));
  }

  private static String type(Sort sort) {
    return switch (sort) {
      case NUMBER -> "double";
      case TEXT -> "string";
      case CONDITION -> "boolean";
    };
  }
}
