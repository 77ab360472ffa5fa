/** The Changes view. */
@NullMarked
package org.obligor.ui.review.internal.changes;

import org.jspecify.annotations.NullMarked;
