/** Declares the market-signal steps as methods that a model can call. Not for use from Java. */
@NullMarked
package org.obligor.structural.internal.signals;

import org.jspecify.annotations.NullMarked;
