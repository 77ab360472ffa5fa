/**
 * The steps from a distance to default to a real-world PD, a letter score and a term structure.
 *
 * <p>They have the properties that Baldassarri and Chen (2016) state. That paper withholds most of
 * its functions, so the forms are Obligor's own. These classes need no model file. They are
 * immutable, and refuse input that has no answer with a {@link
 * org.obligor.engine.method.MethodException}.
 */
@NullMarked
package org.obligor.structural.internal.maths.signals;

import org.jspecify.annotations.NullMarked;
