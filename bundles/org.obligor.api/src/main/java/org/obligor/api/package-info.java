/**
 * Obligor for Java programs. Start with {@link org.obligor.api.Obligor}.
 *
 * <p>All objects here are immutable, and may be shared between threads. A call that is interrupted
 * stops its work, keeps the thread's interrupt status, and throws {@link
 * java.util.concurrent.CancellationException}.
 */
@NullMarked
package org.obligor.api;

import org.jspecify.annotations.NullMarked;
