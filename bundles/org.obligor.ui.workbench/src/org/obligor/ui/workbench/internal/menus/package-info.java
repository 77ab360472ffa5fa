/** The commands and changing parts of the menus that plugin.xml lays out. */
@NullMarked
package org.obligor.ui.workbench.internal.menus;

import org.jspecify.annotations.NullMarked;
