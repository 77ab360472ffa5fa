package org.obligor.export.internal;

import static org.obligor.export.internal.SqlText.DOUBLE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.obligor.export.internal.Term.Sort;

/** Spells terms in SQL. A condition that is NULL counts as false. */
record SqlExpressions(Layout layout) {
  private static final String SPACES =
      "[\u0001- \u00a0\u1680\u2000-\u200b\u2028\u2029\u202f\u205f\u3000\ufeff]+";

  /** By its name, if it has one. */
  String use(Term term) {
    return layout.isNamed(term) ? layout.name(term) : define(term);
  }

  String define(Term term) {
    String bare = bare(term);
    return term.mayBeUndefined ? "NULLIF(" + bare + ", CAST('NaN' AS " + DOUBLE + "))" : bare;
  }

  private String bare(Term term) {
    return switch (term.op) {
      case CONSTANT ->
          term.sort == Sort.CONDITION
              ? (term.is(true) ? "TRUE" : "FALSE")
              : SqlText.constant(term.datum());
      case MISSING -> cast("NULL", term.sort);
      case CELL -> cast(SqlText.name((String) term.datum()), Sort.TEXT);
      case TRIM ->
          "REGEXP_REPLACE(%s, %s, '', 'g')"
              .formatted(use(term.operand(0)), SqlText.text("^" + SPACES + "|" + SPACES + "$"));
      case REPLACE -> "REGEXP_REPLACE(" + list(term.operands) + ", 'g')";
      case JOIN -> infix(term, " || ");
      case PARSE -> cast(use(term.operand(0)), Sort.NUMBER);
      case SPELL -> cast("CAST(" + use(term.operand(0)) + " AS INTEGER)", Sort.TEXT);
      case ADD -> infix(term, " + ");
      case SUBTRACT -> infix(term, " - ");
      case MULTIPLY -> infix(term, " * ");
      case DIVIDE ->
          term.operand(1).bounds.holds(0)
              ? operand(term.operand(0)) + " / NULLIF(" + use(term.operand(1)) + ", 0)"
              : infix(term, " / ");
      case LOWER, POWER, ABS, LN, LOG10, EXP, SQRT, FLOOR ->
          term.op + "(" + list(term.operands) + ")";
      case NORMAL_CDF -> throw new IllegalArgumentException("SQL has no normal distribution");
      case STEPS, LINE -> lookup(term);
      case IF -> choice(term);
      case MATCHES -> infix(term, " SIMILAR TO ");
      case LESS -> comparison(term, " < ", " > ");
      case AT_MOST -> comparison(term, " <= ", " >= ");
      case EQUAL -> comparison(term, " = ", " = ");
      case IN ->
          operand(term.operand(0))
              + " IN ("
              + list(term.operands.subList(1, term.operands.size()))
              + ")";
      case PRESENT -> operand(term.operand(0)) + " IS NOT NULL";
      case NOT ->
          term.operand(0).op == Op.PRESENT && !layout.isNamed(term.operand(0))
              ? operand(term.operand(0).operand(0)) + " IS NULL"
              : operand(term.operand(0)) + " IS NOT TRUE";
      case AND -> infix(term, " AND ");
      case OR -> infix(term, " OR ");
    };
  }

  static String cast(String value, Sort sort) {
    return "CAST(" + value + " AS " + (sort == Sort.TEXT ? "VARCHAR" : DOUBLE) + ")";
  }

  private String list(List<Term> terms) {
    return joined(terms, this::use, ", ");
  }

  private String infix(Term term, String sign) {
    return joined(term.operands, this::operand, sign);
  }

  private static String joined(List<Term> terms, Function<Term, String> spelling, String between) {
    return terms.stream().map(spelling).collect(Collectors.joining(between));
  }

  private String comparison(Term term, String sign, String mirrored) {
    return term.operand(0).isConstant()
        ? operand(term.operand(1)) + mirrored + operand(term.operand(0))
        : infix(term, sign);
  }

  private String operand(Term term) {
    boolean loose =
        switch (term.op) {
          case JOIN, ADD, SUBTRACT, MULTIPLY, DIVIDE -> !term.mayBeUndefined;
          case CONSTANT, IF -> false;
          default -> term.sort == Sort.CONDITION;
        };
    return loose && !layout.isNamed(term) ? "(" + define(term) + ")" : use(term);
  }

  private String choice(Term term) {
    StringBuilder sql = new StringBuilder("CASE");
    List<Term> outcomes = new ArrayList<>();
    Term rest = term;
    do {
      Term yes = rest.operand(1);
      outcomes.add(yes);
      sql.append(" WHEN ").append(use(rest.operand(0))).append(" THEN ").append(use(yes));
      rest = rest.operand(2);
    } while (rest.op == Op.IF && !layout.isNamed(rest));
    outcomes.add(rest);
    sql.append(rest.op == Op.MISSING ? "" : " ELSE " + use(rest)).append(" END");
    // To some databases, a choice among constants is a decimal, with other arithmetic.
    return term.sort == Sort.NUMBER && outcomes.stream().allMatch(Term::isLiteral)
        ? cast(sql.toString(), Sort.NUMBER)
        : sql.toString();
  }

  private String lookup(Term term) {
    Lookup table = term.lookup();
    String x = use(term.operand(0));
    StringBuilder sql = new StringBuilder("CASE");
    for (int row = 0; row < table.size(); row++) {
      boolean last = row == table.size() - 1;
      String y = SqlText.constant(table.ys().get(row));
      sql.append("\n      WHEN ")
          .append(x)
          .append(last ? " >= " : " < ")
          .append(SqlText.number(table.xs().get(last ? row : row + 1)))
          .append(" THEN ")
          .append(
              term.op == Op.STEPS || last
                  ? y
                  : onLine(
                      x,
                      SqlText.number(table.xs().get(row)),
                      y,
                      SqlText.number(table.rise(row)),
                      SqlText.number(table.width(row))));
    }
    return cast(sql + "\n    END", term.sort);
  }

  /** In the engine's order, so that it rounds alike. */
  static String onLine(String x, String start, String y, String rise, String width) {
    return "%s + %s * ((%s - %s) / %s)".formatted(y, rise, x, start, width);
  }
}
