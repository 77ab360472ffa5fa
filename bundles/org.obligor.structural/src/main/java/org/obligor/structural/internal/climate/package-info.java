/** The climate methods, as models call them. */
@NullMarked
package org.obligor.structural.internal.climate;

import org.jspecify.annotations.NullMarked;
