/** Mathematics that the engine and several methods share. */
@NullMarked
package org.obligor.engine.maths;

import org.jspecify.annotations.NullMarked;
