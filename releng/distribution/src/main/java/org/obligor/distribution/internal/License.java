package org.obligor.distribution.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The licences under which a library may ship. Of a library's several, the first here is taken. */
enum License {
  APACHE("Apache-2.0", "apache.*2", Text.COMMON),
  EPL("EPL-2.0", "(eclipse public license|epl)\\W*(v|version)?\\W*2", Text.COMMON),
  MIT("MIT", "\\bmit\\b|bouncy castle", Text.ITS_OWN),
  BSD_0("0BSD", "0bsd", Text.NONE),
  BSD_2("BSD-2-Clause", "bsd.2.clause", Text.ITS_OWN),
  BSD_3("BSD-3-Clause", "bsd.3.clause|eclipse distribution license", Text.ITS_OWN),
  UNICODE("Unicode-3.0", "unicode", Text.ITS_OWN),
  PUBLIC_DOMAIN("Public domain", "public domain", Text.NONE),
  MPL("MPL-2.0", "(mozilla public license|mpl)\\W*(v|version)?\\W*2", Text.COMMON);

  /** What must travel with the library. */
  enum Text {
    NONE,
    COMMON,
    /** With its authors' copyright line. */
    ITS_OWN
  }

  private static final Pattern GNU = Pattern.compile("(?i)gpl|gnu|general public");

  final String id;
  final Text text;
  private final Pattern names;

  License(String id, String names, Text text) {
    this.id = id;
    this.names = Pattern.compile(names, Pattern.CASE_INSENSITIVE);
    this.text = text;
  }

  /** A name that mentions the GPL never counts, whatever else it mentions. */
  static Optional<License> among(List<String> offered) {
    List<String> free = offered.stream().filter(GNU.asPredicate().negate()).toList();
    return Arrays.stream(values())
        .filter(license -> free.stream().anyMatch(license.names.asPredicate()))
        .findFirst();
  }
}
