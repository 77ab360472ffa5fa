/** Drives the workbench from its UI thread, on which the tests run. */
@NullMarked
package org.obligor.ui.tests.harness;

import org.jspecify.annotations.NullMarked;
