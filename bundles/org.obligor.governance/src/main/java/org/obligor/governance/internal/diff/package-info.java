/** How two versions of a model differ, and what that does to a portfolio. */
@NullMarked
package org.obligor.governance.internal.diff;

import org.jspecify.annotations.NullMarked;
