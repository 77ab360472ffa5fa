package org.obligor.tables.internal;

import java.nio.file.Path;

/** A file that a run has read, with the digest of its bytes as stored. */
public record InputFile(String table, Path file, String sha256, int rows) {}
