/** The formats that are markup: HTML with SVG, and Word. */
@NullMarked
package org.obligor.report.internal.markup;

import org.jspecify.annotations.NullMarked;
