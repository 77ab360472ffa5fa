package org.obligor.report.internal.content;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words in runs of one style. None of it is markup, and a line end is a line break. */
public record Text(List<Span> spans) {
  public static final Text NONE = new Text(List.of());

  // No format can show these, and those that turn the direction of writing could disguise a text.
  private static final Pattern UNSEEN =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\u202A-\\u202E\\u2066-\\u2069\\uFFFE\\uFFFF&&[^\\n]]");

  /** How a run stands out. */
  public enum Style {
    STRONG,
    EMPHASIS,
    CODE,
    RAISED,
    FAINT,
    GOOD,
    BAD
  }

  /** One run. */
  public record Span(String text, Set<Style> styles) {
    public Span {
      text = legible(text);
    }

    public boolean is(Style style) {
      return styles.contains(style);
    }

    public Colour colour() {
      return is(Style.BAD)
          ? Colour.BAD
          : is(Style.GOOD) ? Colour.GOOD : is(Style.FAINT) ? Colour.FAINT : Colour.INK;
    }
  }

  /** Texts as they are, and anything else as plain words. */
  public static Text of(Object... parts) {
    return new Text(
        Arrays.stream(parts)
            .flatMap(
                part ->
                    part instanceof Text text
                        ? text.spans.stream()
                        : Stream.of(new Span(part.toString(), Set.of())))
            .filter(span -> !span.text.isEmpty())
            .toList());
  }

  public static Text code(String words) {
    return of(words).in(Style.CODE);
  }

  public static Text strong(String words) {
    return of(words).in(Style.STRONG);
  }

  public static Text join(String separator, List<Text> texts) {
    return of(texts.stream().flatMap(text -> Stream.of(separator, text)).skip(1).toArray());
  }

  /** With one more style throughout. */
  public Text in(Style style) {
    return new Text(
        spans.stream()
            .map(
                span -> {
                  Set<Style> styles = EnumSet.of(style);
                  styles.addAll(span.styles);
                  return new Span(span.text, styles);
                })
            .toList());
  }

  public String plain() {
    return spans.stream().map(Span::text).collect(Collectors.joining());
  }

  public boolean isEmpty() {
    return spans.isEmpty();
  }

  /** With accents joined to their letters, and a stand-in for each control character. */
  public static String legible(String text) {
    if (text.chars().allMatch(c -> c >= ' ' && c <= '~')) {
      return text;
    }
    String lines = text.replaceAll("\r\n?|[\\u2028\\u2029]", "\n").replace('\t', ' ');
    return UNSEEN
        .matcher(Normalizer.normalize(lines, Normalizer.Form.NFC))
        .replaceAll(match -> standIn(match.group().codePointAt(0)));
  }

  /** What is shown for a character that cannot be: "[U+4E2D]". */
  public static String standIn(int codePoint) {
    return String.format(Locale.ROOT, "[U+%04X]", codePoint);
  }
}
