/** What other bundles may ask about methods and runs. */
@NullMarked
package org.obligor.ui.results;

import org.jspecify.annotations.NullMarked;
