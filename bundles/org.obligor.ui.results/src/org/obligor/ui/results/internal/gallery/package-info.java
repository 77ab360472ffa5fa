/** Pages of charts, tables and figures, with a list to choose from. */
@NullMarked
package org.obligor.ui.results.internal.gallery;

import org.jspecify.annotations.NullMarked;
