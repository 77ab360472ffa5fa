/** Tables as a model declares them, and as they were read. */
@NullMarked
package org.obligor.engine.internal.data;

import org.jspecify.annotations.NullMarked;
