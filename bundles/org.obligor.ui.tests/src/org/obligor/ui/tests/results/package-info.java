/** Runs, and the views of their results. */
@NullMarked
package org.obligor.ui.tests.results;

import org.jspecify.annotations.NullMarked;
