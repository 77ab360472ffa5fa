/** Methods that are estimated on observed defaults. */
@NullMarked
package org.obligor.statistical;

import org.jspecify.annotations.NullMarked;
