/** The canonical layout of a model. */
@NullMarked
package org.obligor.language.internal.format;

import org.jspecify.annotations.NullMarked;
