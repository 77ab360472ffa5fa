/** The Charts view, and the charts of a whole portfolio. */
@NullMarked
package org.obligor.ui.results.internal.charts;

import org.jspecify.annotations.NullMarked;
