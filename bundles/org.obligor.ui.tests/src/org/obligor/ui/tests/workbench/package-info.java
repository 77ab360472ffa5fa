/** Tests of the window around the editor and the views. */
@NullMarked
package org.obligor.ui.tests.workbench;

import org.jspecify.annotations.NullMarked;
