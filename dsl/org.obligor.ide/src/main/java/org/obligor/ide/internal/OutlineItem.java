package org.obligor.ide.internal;

import java.util.List;
import org.obligor.ide.internal.sketch.Construct;

/**
 * A statement in the outline.
 *
 * @param name never blank
 * @param detail its type, formula or condition on one line, or ""
 * @param selection its name, or else its first word
 */
public record OutlineItem(
    String name,
    Construct construct,
    String detail,
    Span span,
    Span selection,
    List<OutlineItem> children) {}
