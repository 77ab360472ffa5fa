/** The Approval view and the Sign dialog. */
@NullMarked
package org.obligor.ui.review.internal.approval;

import org.jspecify.annotations.NullMarked;
