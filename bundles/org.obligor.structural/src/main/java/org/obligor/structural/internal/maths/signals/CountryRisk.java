package org.obligor.structural.internal.maths.signals;

import org.obligor.engine.method.Range;
import org.obligor.statistical.internal.maths.Link;

/**
 * The penalty for doing business in a risky country.
 *
 * @param threshold the country PD up to which there is none
 * @param strength the share of the country's excess log-odds that a firm takes on
 */
public record CountryRisk(double threshold, double strength) {
  public CountryRisk {
    Domain.require("the threshold", threshold, Domain.INSIDE_0_AND_1);
    Domain.require("the strength", strength, Range.NOT_NEGATIVE);
  }

  /** What is added to a firm's log-odds. */
  public double penalty(double countryPd) {
    Domain.require("the country's PD", countryPd, Domain.BELOW_1);
    return strength * Math.max(0, Link.LOGIT.index(countryPd) - Link.LOGIT.index(threshold));
  }

  public double adjust(double pd, double countryPd) {
    return Odds.raised(pd, penalty(countryPd));
  }
}
