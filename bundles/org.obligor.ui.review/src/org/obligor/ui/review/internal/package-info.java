/** The commands that review a model. */
@NullMarked
package org.obligor.ui.review.internal;

import org.jspecify.annotations.NullMarked;
