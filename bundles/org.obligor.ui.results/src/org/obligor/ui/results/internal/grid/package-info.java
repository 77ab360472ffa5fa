/** The Results view: a run's columns on NatTable, through an array of row numbers. */
@NullMarked
package org.obligor.ui.results.internal.grid;

import org.jspecify.annotations.NullMarked;
