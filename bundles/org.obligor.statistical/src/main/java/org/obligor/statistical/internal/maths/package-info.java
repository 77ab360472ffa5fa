/** Methods that are estimated on observed defaults. */
@NullMarked
package org.obligor.statistical.internal.maths;

import org.jspecify.annotations.NullMarked;
