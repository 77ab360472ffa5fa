/** Colours and the spelling of figures, shared by the views and the charts. */
@NullMarked
package org.obligor.ui.results.internal.look;

import org.jspecify.annotations.NullMarked;
