/** Writes a first model for a data file. */
@NullMarked
package org.obligor.ui.editor.wizard;

import org.jspecify.annotations.NullMarked;
