/** Tests of the document, the changes, sign-offs and exports. */
@NullMarked
package org.obligor.ui.tests.review;

import org.jspecify.annotations.NullMarked;
