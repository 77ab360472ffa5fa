/**
 * A fitted model as PMML or SQL, and its text as XMI. Start with {@link
 * org.obligor.export.internal.Export}.
 *
 * <p>The plan is first translated into terms, which spell out every rule for missing, invalid and
 * infinite values in a few operations that both formats have. The writers only print them.
 */
@NullMarked
package org.obligor.export.internal;

import org.jspecify.annotations.NullMarked;
