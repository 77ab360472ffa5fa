/** Numbers and lists in words, the same in every locale. */
@NullMarked
package org.obligor.engine.internal.text;

import org.jspecify.annotations.NullMarked;
