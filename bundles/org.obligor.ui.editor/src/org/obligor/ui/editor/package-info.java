/** The model editor: one document behind a Text tab and a Design tab. */
@NullMarked
package org.obligor.ui.editor;

import org.jspecify.annotations.NullMarked;
