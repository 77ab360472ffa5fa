/** What the editor and the views may ask of the window around them. */
@NullMarked
package org.obligor.ui.workbench;

import org.jspecify.annotations.NullMarked;
