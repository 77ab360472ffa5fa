package org.obligor.forecast.internal.maths.nar;

import java.util.Locale;

/** The forecasters that compete, from the simplest up. */
public enum Member {
  RANDOM_WALK,
  LINEAR,
  NETWORK;

  /** As results spell it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
