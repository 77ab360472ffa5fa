/** What the parts of the workbench share. */
@NullMarked
package org.obligor.ui.workbench.internal;

import org.jspecify.annotations.NullMarked;
