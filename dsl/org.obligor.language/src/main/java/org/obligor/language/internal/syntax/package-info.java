/** From the text of a model to its EMF objects, and back to places in that text. */
@NullMarked
package org.obligor.language.internal.syntax;

import org.jspecify.annotations.NullMarked;
