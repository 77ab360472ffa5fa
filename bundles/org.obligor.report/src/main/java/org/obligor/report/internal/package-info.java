/** The model document: what the command line and the IDE call. */
@NullMarked
package org.obligor.report.internal;

import org.jspecify.annotations.NullMarked;
