/** The model editor, driven through its widgets and menus. */
@NullMarked
package org.obligor.ui.tests.editor;

import org.jspecify.annotations.NullMarked;
