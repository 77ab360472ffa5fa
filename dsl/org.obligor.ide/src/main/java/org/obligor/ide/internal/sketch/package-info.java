/** What can be made out in a model's text, however broken it is: statements and their words. */
@NullMarked
package org.obligor.ide.internal.sketch;

import org.jspecify.annotations.NullMarked;
