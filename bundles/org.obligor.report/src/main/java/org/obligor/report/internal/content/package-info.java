/** What a document holds, in no format. */
@NullMarked
package org.obligor.report.internal.content;

import org.jspecify.annotations.NullMarked;
