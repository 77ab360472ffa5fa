/** What a run tells people: its summary, the explanation of a row, and verdicts. */
@NullMarked
package org.obligor.engine.internal.account;

import org.jspecify.annotations.NullMarked;
