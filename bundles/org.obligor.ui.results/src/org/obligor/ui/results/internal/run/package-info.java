/** Runs models in the background, and keeps what came of it. Nothing here draws. */
@NullMarked
package org.obligor.ui.results.internal.run;

import org.jspecify.annotations.NullMarked;
