/** Finds methods by name. */
@NullMarked
package org.obligor.engine.internal.methods;

import org.jspecify.annotations.NullMarked;
