/** Signing a model off, and telling whether it is approved. */
@NullMarked
package org.obligor.governance.internal.signoff;

import org.jspecify.annotations.NullMarked;
