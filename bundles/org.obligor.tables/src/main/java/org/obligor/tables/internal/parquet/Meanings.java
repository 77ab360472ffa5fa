package org.obligor.tables.internal.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;
import org.obligor.tables.internal.Cell;
import org.obligor.tables.internal.Moments;

/** Turns stored values into cells, by a column's logical type or else its older annotation. */
record Meanings(PandasHints hints, Moments moments) {
  private static final Cell UNKNOWN =
      new Cell.Fault("of a type that is no number, text, flag or date");
  private static final long JULIAN_DAY_OF_EPOCH = 2_440_588;
  private static final int GREATEST_SCALE = 400;

  Function<Object, Cell> of(SchemaElement column) {
    if (hints.isOpaque(column.getName())) {
      return raw -> new Cell.Fault("a pandas period or duration; store a date or a number");
    }
    if (column.getType() == Type.INT96) {
      Function<Instant, Cell> day = day(column, true);
      return raw -> {
        ByteBuffer bytes = Bytes.wrap((byte[]) raw);
        return day.apply(
            Instant.ofEpochSecond(
                (bytes.getInt(8) - JULIAN_DAY_OF_EPOCH) * 86_400, bytes.getLong(0)));
      };
    }
    if (column.isSetLogicalType()) {
      return logical(column, column.getLogicalType());
    }
    return column.isSetConverted_type()
        ? converted(column, column.getConverted_type())
        : Meanings::plain;
  }

  private Function<Object, Cell> logical(SchemaElement column, LogicalType type) {
    if (type.getSetField() == null) {
      return raw -> UNKNOWN;
    }
    return switch (type.getSetField()) {
      case STRING, ENUM, JSON -> Meanings::plain;
      case INTEGER -> type.getINTEGER().isIsSigned() ? Meanings::plain : unsigned(column);
      case DECIMAL -> decimal(type.getDECIMAL().getScale());
      case DATE -> Meanings::date;
      case TIMESTAMP -> {
        TimeUnit unit = type.getTIMESTAMP().getUnit();
        Unreadable.requireIntact(unit.isSet());
        yield timestamp(
            column,
            unit.isSetMILLIS()
                ? ChronoUnit.MILLIS
                : unit.isSetMICROS() ? ChronoUnit.MICROS : ChronoUnit.NANOS,
            type.getTIMESTAMP().isIsAdjustedToUTC());
      }
      case UUID ->
          raw -> {
            ByteBuffer bytes = ByteBuffer.wrap((byte[]) raw);
            return new Cell.Text(new UUID(bytes.getLong(), bytes.getLong()).toString());
          };
      default -> raw -> UNKNOWN;
    };
  }

  private Function<Object, Cell> converted(SchemaElement column, ConvertedType type) {
    return switch (type) {
      case UTF8, ENUM, JSON, INT_8, INT_16, INT_32, INT_64 -> Meanings::plain;
      case UINT_8, UINT_16, UINT_32, UINT_64 -> unsigned(column);
      case DECIMAL -> decimal(column.getScale());
      case DATE -> Meanings::date;
      case TIMESTAMP_MILLIS -> timestamp(column, ChronoUnit.MILLIS, true);
      case TIMESTAMP_MICROS -> timestamp(column, ChronoUnit.MICROS, true);
      default -> raw -> UNKNOWN;
    };
  }

  private static Cell plain(Object raw) {
    if (raw instanceof Double number) {
      return new Cell.Real(number, false);
    } else if (raw instanceof Float number) {
      return Cell.Real.ofFloat(number);
    } else if (raw instanceof Long number) {
      return new Cell.Exact(BigDecimal.valueOf(number));
    } else if (raw instanceof Boolean flag) {
      return new Cell.Truth(flag);
    }
    try {
      return new Cell.Text(UTF_8.newDecoder().decode(ByteBuffer.wrap((byte[]) raw)).toString());
    } catch (CharacterCodingException e) {
      return new Cell.Fault("bytes that are no text in UTF-8");
    }
  }

  private static Function<Object, Cell> unsigned(SchemaElement column) {
    long mask = column.getType() == Type.INT32 ? 0xFFFF_FFFFL : -1;
    return raw -> new Cell.Exact(new BigDecimal(Long.toUnsignedString((Long) raw & mask)));
  }

  private static Function<Object, Cell> decimal(int scale) {
    Unreadable.requireIntact(scale >= -GREATEST_SCALE && scale <= GREATEST_SCALE);
    return raw -> {
      if (raw instanceof Long digits) {
        return new Cell.Exact(BigDecimal.valueOf(digits, scale));
      }
      byte[] digits = (byte[]) raw;
      Unreadable.requireIntact(digits.length <= GREATEST_SCALE);
      return new Cell.Exact(new BigDecimal(new BigInteger(digits), scale));
    };
  }

  private static Cell date(Object raw) {
    return new Cell.Day(LocalDate.ofEpochDay((Long) raw));
  }

  private Function<Object, Cell> timestamp(SchemaElement column, ChronoUnit unit, boolean inUtc) {
    Function<Instant, Cell> day = day(column, inUtc);
    // The least number is how pandas spells a missing time where nulls are not allowed.
    return raw ->
        (Long) raw == Long.MIN_VALUE ? Cell.EMPTY : day.apply(Instant.EPOCH.plus((Long) raw, unit));
  }

  private Function<Instant, Cell> day(SchemaElement column, boolean inUtc) {
    Optional<ZoneId> zone = inUtc ? hints.zone(column.getName()) : Optional.of(ZoneOffset.UTC);
    return moment ->
        zone.isPresent()
            ? new Cell.Day(LocalDate.ofInstant(moment, zone.get()))
            : moments.day(moment, column.getName());
  }
}
