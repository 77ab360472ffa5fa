/** What a model says, apart from how it is laid out. Digests and comparisons both go by it. */
@NullMarked
package org.obligor.governance.internal.meaning;

import org.jspecify.annotations.NullMarked;
