/** The PDF. No other package touches its library, so nothing else pays for loading it. */
@NullMarked
package org.obligor.report.internal.pdf;

import org.jspecify.annotations.NullMarked;
