/** Shows generated documents. */
@NullMarked
package org.obligor.ui.workbench.internal.html;

import org.jspecify.annotations.NullMarked;
