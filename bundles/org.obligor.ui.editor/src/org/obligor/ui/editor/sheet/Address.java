package org.obligor.ui.editor.sheet;

/** Where a cell is. Unlike its offset, this survives the edit of another cell. */
public record Address(int sheet, int row, int column) {}
