/** What the model document says. */
@NullMarked
package org.obligor.report.internal.chapters;

import org.jspecify.annotations.NullMarked;
