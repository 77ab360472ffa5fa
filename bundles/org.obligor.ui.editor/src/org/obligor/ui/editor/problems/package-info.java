/** The Problems view. */
@NullMarked
package org.obligor.ui.editor.problems;

import org.jspecify.annotations.NullMarked;
