/** Views that compute a finished run again: on other dates, or at other values of a parameter. */
@NullMarked
package org.obligor.ui.results.internal.study;

import org.jspecify.annotations.NullMarked;
