/** Writes the archives of a release from a finished build. */
@NullMarked
package org.obligor.distribution.internal;

import org.jspecify.annotations.NullMarked;
