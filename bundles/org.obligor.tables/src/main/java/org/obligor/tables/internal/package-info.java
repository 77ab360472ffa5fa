/** Reads declared tables from files, and writes files whole or not at all. */
@NullMarked
package org.obligor.tables.internal;

import org.jspecify.annotations.NullMarked;
