/** Charts as data, which any thread may compute, and a canvas that draws them. */
@NullMarked
package org.obligor.ui.results.chart;

import org.jspecify.annotations.NullMarked;
