/** Reads Excel workbooks. */
@NullMarked
package org.obligor.tables.internal.workbook;

import org.jspecify.annotations.NullMarked;
