package org.obligor.ide.internal;

/** What to show about the word in the span. */
public record Hover(Span span, String markdown) {}
