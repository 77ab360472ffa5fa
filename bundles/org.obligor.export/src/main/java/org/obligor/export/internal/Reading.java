package org.obligor.export.internal;

import org.obligor.engine.internal.data.Field;

/** A column of the portfolio as an export reads it, under the header that the file gives it. */
record Reading(Field field, String header, Value value) {}
