package org.obligor.export.internal;

import java.util.Map;

/**
 * One test row.
 *
 * @param spelt cells that stand in the file as they are, in place of the obligor's values
 */
record TestCase(String purpose, Obligor obligor, Map<Integer, String> spelt) {}
