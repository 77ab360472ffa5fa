/** The user's folders: how they enter the workspace, and how their files are listed and opened. */
@NullMarked
package org.obligor.ui.workbench.internal.files;

import org.jspecify.annotations.NullMarked;
