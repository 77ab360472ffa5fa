/** The first page a user sees, and the examples it offers. */
@NullMarked
package org.obligor.ui.workbench.internal.welcome;

import org.jspecify.annotations.NullMarked;
