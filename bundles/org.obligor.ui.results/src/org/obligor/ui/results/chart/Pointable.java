package org.obligor.ui.results.chart;

import java.util.Optional;

/** Something drawn, which can say what lies under the pointer. */
interface Pointable {
  Optional<String> describe(int x, int y);
}
