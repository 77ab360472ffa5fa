/** The Design tab: the model's numbers in tables, beside a chart that follows them. */
@NullMarked
package org.obligor.ui.editor.design;

import org.jspecify.annotations.NullMarked;
