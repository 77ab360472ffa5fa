/** Draws charts as plain shapes, which every format can show. */
@NullMarked
package org.obligor.report.internal.charts;

import org.jspecify.annotations.NullMarked;
