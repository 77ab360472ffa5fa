/** Work on a saved model in the background, and the views that follow it. */
@NullMarked
package org.obligor.ui.review.internal.work;

import org.jspecify.annotations.NullMarked;
