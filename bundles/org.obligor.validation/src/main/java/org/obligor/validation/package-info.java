/** The statistics that a validation team runs. */
@NullMarked
package org.obligor.validation;

import org.jspecify.annotations.NullMarked;
