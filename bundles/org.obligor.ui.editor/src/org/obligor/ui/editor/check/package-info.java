/** Checks models in the background, open or closed, and keeps their problem markers true. */
@NullMarked
package org.obligor.ui.editor.check;

import org.jspecify.annotations.NullMarked;
