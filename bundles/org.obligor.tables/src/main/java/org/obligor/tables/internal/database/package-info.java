/** Reads the rows of a JDBC query. */
@NullMarked
package org.obligor.tables.internal.database;

import org.jspecify.annotations.NullMarked;
