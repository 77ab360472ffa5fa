package org.obligor.export.internal;

/**
 * How many of a model's edges and knots the test rows cover.
 *
 * @param unreached those for which no row was found, mostly since the model cannot get there
 * @param skipped knots of very long tables
 */
record Coverage(int reached, int unreached, int skipped) {}
