/** What editors do with the text of a model. {@link EditorServices} is the way in. */
@NullMarked
package org.obligor.ide.internal;

import org.jspecify.annotations.NullMarked;
