package org.obligor.export.internal;

import java.time.LocalDate;
import org.obligor.engine.method.Range;

/** The Gregorian calendar as arithmetic on days since 1970, since no two formats share dates. */
record Calendar(Terms terms) {
  private static final Range DAYS =
      Range.closed(
          (double) LocalDate.of(1, 1, 1).toEpochDay(),
          (double) LocalDate.of(9999, 12, 31).toEpochDay());
  private static final double FROM_YEAR_0 = (double) -LocalDate.of(0, 3, 1).toEpochDay();

  /** Missing if there is no such date. */
  Term day(Term year, Term month, Term dayOfMonth) {
    Term valid = terms.within(month, Range.closed(1, 12));
    Term day = terms.plus(first(year, valid), terms.plus(dayOfMonth, -1));
    return terms.keep(
        day,
        terms.and(
            terms.less(terms.number(0), dayOfMonth),
            terms.less(day, first(year, terms.plus(valid, 1)))));
  }

  // Years are counted from March, which puts the leap day last.
  private Term first(Term year, Term month) {
    Term early = terms.less(month, 3);
    Term years = terms.choose(early, terms.plus(year, -1), year);
    Term months = terms.choose(early, terms.plus(month, 9), terms.plus(month, -3));
    Term leapDays = terms.plus(terms.minus(whole(years, 4), whole(years, 100)), whole(years, 400));
    return terms.plus(
        terms.plus(terms.times(365, years), leapDays),
        terms.plus(whole(terms.plus(terms.times(153, months), 2), 5), -FROM_YEAR_0));
  }

  private Term whole(Term dividend, double divisor) {
    return terms.floor(terms.over(dividend, divisor));
  }

  Term year(Term day) {
    Term guess = whole(terms.plus(day, FROM_YEAR_0 + 60), 365.2425);
    Term next = terms.plus(guess, 1);
    return terms.choose(
        terms.less(day, first(guess, terms.number(1))),
        terms.plus(guess, -1),
        terms.choose(terms.less(day, first(next, terms.number(1))), guess, next));
  }

  /** Missing unless the number is a date. */
  Term checked(Term day) {
    return terms.within(terms.keep(day, terms.equal(day, terms.floor(day))), DAYS);
  }
}
