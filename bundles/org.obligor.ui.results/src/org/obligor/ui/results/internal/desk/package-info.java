/** The model that the user is working on, and the commands that run it. */
@NullMarked
package org.obligor.ui.results.internal.desk;

import org.jspecify.annotations.NullMarked;
