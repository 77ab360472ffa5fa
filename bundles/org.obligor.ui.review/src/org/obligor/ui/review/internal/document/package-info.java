/** The Document view, and saving the document. */
@NullMarked
package org.obligor.ui.review.internal.document;

import org.jspecify.annotations.NullMarked;
