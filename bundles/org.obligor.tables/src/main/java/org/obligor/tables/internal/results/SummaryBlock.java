package org.obligor.tables.internal.results;

import java.util.List;

/**
 * A small table on a workbook's summary sheet.
 *
 * @param rows of texts, whole numbers, and PDs as doubles, which are NaN where there is none
 */
public record SummaryBlock(List<String> header, List<List<Object>> rows) {}
