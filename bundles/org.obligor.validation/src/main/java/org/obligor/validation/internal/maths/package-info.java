/** The statistics that a validation team runs. */
@NullMarked
package org.obligor.validation.internal.maths;

import org.jspecify.annotations.NullMarked;
