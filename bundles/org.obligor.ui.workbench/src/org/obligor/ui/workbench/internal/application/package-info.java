/** Starts the workbench and shapes its window. */
@NullMarked
package org.obligor.ui.workbench.internal.application;

import org.jspecify.annotations.NullMarked;
