package org.obligor.tables.internal.parquet;

/** What a file rightly holds, but we cannot read. The message is for the user. */
final class Unreadable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Unreadable(String problem) {
    super(problem);
  }

  /** Whatever else goes wrong in decoding is damage too. */
  static void requireIntact(boolean sound) {
    if (!sound) {
      throw new IllegalArgumentException("damaged");
    }
  }
}
