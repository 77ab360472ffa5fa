package org.obligor.export.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.FieldType;
import org.obligor.engine.internal.data.Notation;
import org.obligor.engine.internal.data.Unit;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Range;
import org.obligor.export.internal.Term.Sort;
import org.obligor.tables.internal.CellParser;
import org.obligor.tables.internal.Figures;

/**
 * Reads one column's cells as {@link CellParser} does. They are taken as text, since only that
 * tells an unreadable cell from a blank one, and lets a unit move the decimal point without
 * rounding.
 */
final class CellTerms {
  private static final String TIME = "([T ][0-9]{1,2}:[0-9][0-9][0-9:. APMZ+-]*)?";
  private static final Range KEYS = new Range(-1e15, false, 1e15, false);

  private final Terms terms;
  private final Field field;
  private final int exponent;
  private final Term cell;
  private final Term lower;

  CellTerms(Terms terms, Field field, String header) {
    this.terms = terms;
    this.field = field;
    exponent = field.unit() == null ? 0 : field.unit().exponent();
    Term trimmed = terms.text(Op.TRIM, terms.cell(header));
    cell =
        terms.keep(
            trimmed,
            terms.not(
                terms.among(trimmed, Stream.concat(Stream.of(""), field.missing().stream()))));
    lower = terms.text(Op.LOWER, cell);
  }

  Value read() {
    Term parsed =
        switch (field.type()) {
          case TEXT ->
              field.identifies()
                  ? cell
                  : terms.keep(cell, terms.not(terms.among(lower, CellParser.NO_TEXT.stream())));
          case CATEGORY -> category();
          case FLAG ->
              terms.choose(
                  terms.among(lower, CellParser.YES.stream()),
                  terms.number(1),
                  terms.keep(terms.number(0), terms.among(lower, CellParser.NO.stream())));
          case DATE -> date();
          case TENOR -> tenor();
          case NUMBER, MONEY -> amount();
        };
    if (field.type() == FieldType.TEXT) {
      return new Value(parsed, terms.never());
    }
    boolean numeric = field.kind() == Kind.NUMBER;
    Term readable = numeric && field.role() == Field.Role.KEY ? terms.within(parsed, KEYS) : parsed;
    Term coded =
        terms.among(
            readable,
            field.missing().stream()
                .filter(code -> numeric)
                .map(code -> Figures.number(code, '.', exponent)));
    return new Value(
        terms.keep(readable, terms.not(coded)),
        terms.and(
            terms.present(cell),
            terms.absent(readable),
            terms.not(terms.among(lower, CellParser.NO_VALUE.stream()))));
  }

  private Term category() {
    List<String> categories = field.categories();
    // Programs disagree on the lower case of the Turkish i and the Greek sigma.
    Term folded =
        categories.stream().flatMapToInt(String::chars).allMatch(c -> c < 128)
            ? lower
            : terms.text(Op.LOWER, replaced(replaced(cell, "[İı]", "i"), "[Σς]", "σ"));
    Term alike = terms.missing(Sort.TEXT);
    for (int i = categories.size() - 1; i >= 0; i--) {
      String category = categories.get(i);
      if (categories.stream().filter(category::equalsIgnoreCase).count() == 1) {
        int[] small =
            category.codePoints().map(Character::toUpperCase).map(Character::toLowerCase).toArray();
        alike =
            terms.choose(
                terms.equal(folded, terms.constant(new String(small, 0, small.length))),
                terms.constant(category),
                alike);
      }
    }
    return terms.choose(terms.among(cell, categories.stream()), cell, alike);
  }

  private Term amount() {
    if (field.type() == FieldType.MONEY || (field.unit() != null && field.unit() != Unit.PERCENT)) {
      return number(lower, terms.number(exponent));
    }
    Term bare = without(lower, "[ \u00a0\u202f]*%$");
    return number(
        bare, terms.choose(terms.equal(bare, lower), terms.number(exponent), terms.number(-2)));
  }

  private Term tenor() {
    Term count = number(without(lower, " ?[dwmy]$"), terms.number(0));
    Term unit = without(lower, "^.*[^dwm]");
    return terms.choose(
        terms.equal(unit, terms.constant("d")),
        terms.over(count, 365),
        terms.choose(
            terms.equal(unit, terms.constant("w")),
            terms.over(terms.times(7, count), 365),
            terms.choose(terms.equal(unit, terms.constant("m")), terms.over(count, 12), count)));
  }

  private Term number(Term text, Term power) {
    char mark = field.notation().decimalMark();
    Term signed = replaced(text, "\u2212", "-");
    Term figure =
        terms.keep(
            signed,
            terms.matches(
                signed, "[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)(e[+-]?[0-9]{1,4})?".replace('.', mark)));
    Term plain = mark == '.' ? figure : replaced(figure, "[" + mark + "]", ".");
    Term finite = terms.within(terms.apply(Op.PARSE, shifted(plain, power)), Range.FINITE);
    return terms.choose(
        terms.matches(signed, "[+]?inf(inity)?"),
        terms.number(Double.POSITIVE_INFINITY),
        terms.choose(
            terms.matches(signed, "-inf(inity)?"), terms.number(Double.NEGATIVE_INFINITY), finite));
  }

  private Term shifted(Term figure, Term power) {
    if (power.is(0.0)) {
      return figure;
    }
    Term own = without(figure, "^[^e]*e?");
    Term written = terms.choose(terms.equal(own, terms.constant("")), terms.constant("0"), own);
    return terms.text(
        Op.JOIN,
        without(figure, "e.*"),
        terms.constant("e"),
        terms.text(Op.SPELL, terms.plus(terms.apply(Op.PARSE, written), power)));
  }

  private Term date() {
    Notation.DateOrder order = field.notation().dateOrder();
    Term yearFirst = terms.matches(cell, datePattern("{4}", "{1,4}"));
    Term yearLast =
        order == Notation.DateOrder.YMD
            ? terms.never()
            : terms.matches(cell, datePattern("{1,3}", "{4}"));
    Term text = terms.keep(cell, terms.or(yearFirst, yearLast));
    Term first = leadingNumber(text);
    Term second = leadingNumber(without(text, "^[0-9]+[^0-9]"));
    Term third = leadingNumber(without(text, "^[0-9]+[^0-9][0-9]+[^0-9]"));
    boolean monthFirst = order == Notation.DateOrder.MDY;
    return new Calendar(terms)
        .day(
            terms.choose(yearLast, third, first),
            terms.choose(yearLast, monthFirst ? first : second, second),
            terms.choose(yearLast, monthFirst ? second : first, third));
  }

  private static String datePattern(String firstDigits, String lastDigits) {
    return Stream.of("-", "/", "[.]")
        .map(mark -> mark + "[0-9]{1,2}" + mark)
        .collect(
            Collectors.joining("|", "[0-9]" + firstDigits + "(", ")[0-9]" + lastDigits + TIME));
  }

  private Term leadingNumber(Term text) {
    return terms.narrowed(terms.apply(Op.PARSE, without(text, "[^0-9].*")), 0, 9999);
  }

  private Term without(Term text, String pattern) {
    return replaced(text, pattern, "");
  }

  private Term replaced(Term text, String pattern, String by) {
    return terms.text(Op.REPLACE, text, terms.constant(pattern), terms.constant(by));
  }
}
