/** What the Design tab's tables hold, and how a change of a cell becomes a change of the text. */
@NullMarked
package org.obligor.ui.editor.sheet;

import org.jspecify.annotations.NullMarked;
