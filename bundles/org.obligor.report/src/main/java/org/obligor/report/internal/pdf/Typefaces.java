package org.obligor.report.internal.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.lowagie.text.Chunk;
import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.SplitCharacter;
import com.lowagie.text.pdf.BaseFont;
import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.Map;
import org.obligor.report.internal.content.Colour;
import org.obligor.report.internal.content.Fill;
import org.obligor.report.internal.content.Text;

/** The fonts of one PDF. They come from this bundle, never from the system. */
final class Typefaces {
  // Not at hyphens, which would part a number from its sign or its exponent.
  private static final SplitCharacter AT_SPACES =
      (start, current, end, text, chunks) -> text[current] == ' ';

  private final Map<String, BaseFont> loaded = new HashMap<>();

  /** The kinds of letter. */
  enum Family {
    SANS,
    SERIF,
    MONO
  }

  static Color color(Fill colour) {
    return new Color(colour.rgb());
  }

  /** Runs that have no colour of their own get the given one. */
  Phrase phrase(Text text, Family family, double size, Colour colour) {
    Phrase phrase = new Phrase();
    for (Text.Span span : text.spans()) {
      BaseFont face = face(span, family);
      double scale = span.is(Text.Style.RAISED) ? 0.7 : span.is(Text.Style.CODE) ? 0.95 : 1;
      Chunk chunk =
          new Chunk(
              printable(span.text(), face),
              new Font(
                  face,
                  (float) (size * scale),
                  Font.NORMAL,
                  color(span.colour() == Colour.INK ? colour : span.colour())));
      chunk.setSplitCharacter(AT_SPACES);
      if (span.is(Text.Style.RAISED)) {
        chunk.setTextRise((float) (0.35 * size));
      }
      phrase.add(chunk);
    }
    return phrase;
  }

  BaseFont plain() {
    return face("Sans-Regular");
  }

  /** The library would drop a character that the font lacks, and leave no trace. */
  static String printable(String words, BaseFont face) {
    StringBuilder out = new StringBuilder();
    words
        .codePoints()
        .forEach(
            character -> {
              if (character == '\n' || face.charExists(character)) {
                out.appendCodePoint(character);
              } else {
                out.append(Text.standIn(character));
              }
            });
    return out.toString();
  }

  private BaseFont face(Text.Span span, Family family) {
    boolean strong = span.is(Text.Style.STRONG);
    if (family == Family.MONO || span.is(Text.Style.CODE)) {
      return face("Mono-Regular");
    } else if (family == Family.SERIF) {
      return face(strong ? "Serif-Bold" : "Serif-Regular");
    }
    String style = (strong ? "Bold" : "") + (span.is(Text.Style.EMPHASIS) ? "Italic" : "");
    return face("Sans-" + (style.isEmpty() ? "Regular" : style));
  }

  private BaseFont face(String name) {
    return loaded.computeIfAbsent(name, Typefaces::load);
  }

  private static BaseFont load(String name) {
    String file = "Liberation" + name + ".ttf";
    try (InputStream in =
        requireNonNull(Typefaces.class.getResourceAsStream("/liberation/" + file), file)) {
      BaseFont face =
          BaseFont.createFont(
              file, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, in.readAllBytes(), null);
      // It draws the name of the embedded subset, which must be the same each time.
      SecureRandom seeded = SecureRandom.getInstance("SHA1PRNG");
      seeded.setSeed(file.getBytes(UTF_8));
      face.setSecureRandom(seeded);
      return face;
    } catch (IOException | NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
