/** What the views of a run share, and the views of explanation and validation. */
@NullMarked
package org.obligor.ui.results.internal.view;

import org.jspecify.annotations.NullMarked;
