package org.obligor.language.internal.syntax;

import java.util.Set;

/**
 * The first token that no model can go on with, and what could have stood there.
 *
 * @param index the index of that token; the number of tokens if they end too soon
 * @param origin the index at which the declaration around it starts, or 0 in the first two lines
 * @param expected what could have stood there, in words
 * @param keywords the keywords and symbols that could have, other than as names
 * @param sample a sentence that shows how to write the innermost construct that had begun
 */
record Impasse(int index, int origin, Set<String> expected, Set<String> keywords, String sample) {}
