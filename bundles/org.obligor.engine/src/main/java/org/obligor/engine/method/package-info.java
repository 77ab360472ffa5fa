/**
 * The contract between the engine and a method. Start with {@link
 * org.obligor.engine.method.Method}.
 */
@NullMarked
package org.obligor.engine.method;

import org.jspecify.annotations.NullMarked;
