/** The commands that export a model. */
@NullMarked
package org.obligor.ui.review.internal.export;

import org.jspecify.annotations.NullMarked;
