/** The Text tab: the platform's text editor on the editor-neutral services. */
@NullMarked
package org.obligor.ui.editor.text;

import org.jspecify.annotations.NullMarked;
