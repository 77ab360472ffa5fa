package org.obligor.export.internal;

/**
 * A value of the model. Formats know only one kind of gap, so a condition tells the two apart.
 *
 * @param term missing where the value is missing or invalid
 */
record Value(Term term, Term invalid) {}
