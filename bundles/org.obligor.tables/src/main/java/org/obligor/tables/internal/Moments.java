package org.obligor.tables.internal;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.obligor.engine.internal.text.Words;

/** Finds the day of timestamps that were stored without their time zone. */
public final class Moments {
  // The zone furthest east is 14 hours ahead.
  private static final int EARLIEST_MIDNIGHT = 10;

  private final Set<String> doubtful = new TreeSet<>();

  /** The day in UTC, unless the moment is just how the next day starts in some zone. */
  public Cell day(Instant moment, String column) {
    LocalTime time = LocalTime.ofInstant(moment, ZoneOffset.UTC);
    if (time.getHour() >= EARLIEST_MIDNIGHT && time.toNanoOfDay() % 900_000_000_000L == 0) {
      return new Cell.Fault(moment + ", whose day depends on the zone; store a date");
    }
    if (!time.equals(LocalTime.MIDNIGHT)) {
      doubtful.add(column);
    }
    return new Cell.Day(LocalDate.ofInstant(moment, ZoneOffset.UTC));
  }

  /** Sentences for the user. */
  public List<String> notes(Path source) {
    return doubtful.stream()
        .map(
            column ->
                "In %s, %s holds moments; each was taken for its day in UTC."
                    .formatted(source.getFileName(), Words.quoted(column)))
        .toList();
  }
}
