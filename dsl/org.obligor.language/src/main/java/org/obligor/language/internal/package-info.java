/** The .pdm language as other programs use it. */
@NullMarked
package org.obligor.language.internal;

import org.jspecify.annotations.NullMarked;
