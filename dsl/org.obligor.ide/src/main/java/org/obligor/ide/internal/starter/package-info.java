/** Guesses what the columns of a data file are, and writes a first model for it. */
@NullMarked
package org.obligor.ide.internal.starter;

import org.jspecify.annotations.NullMarked;
