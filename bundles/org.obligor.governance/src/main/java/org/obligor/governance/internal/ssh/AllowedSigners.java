package org.obligor.governance.internal.ssh;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.text.Words;

/** Who holds which key, in the format of ssh-keygen's ALLOWED SIGNERS. */
public final class AllowedSigners {
  private static final Pattern LINE =
      Pattern.compile(
          "(\"[^\"]*+\"|[^\\s\"]++)\\s+(?:((?:[^\\s\"]|\"[^\"]*+\")++)\\s+)??(?:ssh|ecdsa|sk)-\\S++\\s+(AAAA\\S++).*");
  private static final Pattern OPTION = Pattern.compile("\\G([\\w-]++)(?:=\"([^\"]*+)\")?(?:,|$)");
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuuMMddHHmmss", Locale.ROOT)
          .withResolverStyle(ResolverStyle.STRICT);

  private record Entry(
      Patterns principals, SshKey key, Patterns namespaces, Instant from, Instant until) {}

  private final Path file;
  private final List<Entry> entries = new ArrayList<>();

  private AllowedSigners(Path file) {
    this.file = file;
  }

  /**
   * Reads the whole file.
   *
   * @throws DataException if a line is not understood, since it might have restricted a key
   */
  public static AllowedSigners read(Path file) {
    AllowedSigners signers = new AllowedSigners(file);
    List<String> lines = SmallFiles.text(file).lines().map(String::strip).toList();
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).isEmpty() && !lines.get(i).startsWith("#")) {
        try {
          entry(lines.get(i)).ifPresent(signers.entries::add);
        } catch (IllegalArgumentException e) {
          throw new DataException(file.toString(), i + 1L, requireNonNull(e.getMessage()));
        }
      }
    }
    return signers;
  }

  // Empty for an authority, whose own key is no signer's.
  private static Optional<Entry> entry(String line) {
    Matcher parts = LINE.matcher(line);
    if (!parts.matches()
        || !parts.group(3).matches("[A-Za-z0-9+/]++={0,2}")
        || parts.group(3).length() % 4 != 0) {
      throw new IllegalArgumentException(
          "A line is a person's name, any options, and then their public key, as in:"
              + " developer@example.org ssh-ed25519 AAAA...");
    }
    Map<String, String> options = options(Objects.requireNonNullElse(parts.group(2), ""));
    return options.containsKey("cert-authority")
        ? Optional.empty()
        : Optional.of(
            new Entry(
                Patterns.of(parts.group(1).replace("\"", "")),
                SshKey.of(Base64.getDecoder().decode(parts.group(3))),
                Patterns.of(options.getOrDefault("namespaces", "*")),
                time(options.get("valid-after"), Instant.MIN),
                time(options.get("valid-before"), Instant.MAX)));
  }

  private static Map<String, String> options(String text) {
    Map<String, String> options = new HashMap<>();
    Matcher option = OPTION.matcher(text);
    for (int read = 0; read < text.length(); read = option.end()) {
      String name = option.find() ? option.group(1).toLowerCase(Locale.ROOT) : "";
      boolean known =
          name.equals("cert-authority")
              || (List.of("namespaces", "valid-after", "valid-before").contains(name)
                  && option.group(2) != null);
      if (!known || options.put(name, Objects.requireNonNullElse(option.group(2), "")) != null) {
        throw new IllegalArgumentException(
            Words.quoted(text.substring(read))
                + " is not understood. The options are namespaces=\"...\", valid-after=\"...\" and"
                + " valid-before=\"...\", each once; a name with spaces needs quotes.");
      }
    }
    return options;
  }

  private static Instant time(@Nullable String text, Instant otherwise) {
    if (text == null) {
      return otherwise;
    }
    String digits = text.replaceFirst("(?i)(Z|UTC)$", "");
    try {
      String full =
          digits.matches("\\d{8}(\\d{4})?") ? (digits + "000000").substring(0, 14) : digits;
      return LocalDateTime.parse(full, TIME)
          .atZone(digits.equals(text) ? ZoneId.systemDefault() : ZoneOffset.UTC)
          .toInstant();
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException(Words.quoted(text) + " is no time such as 20251231Z.", e);
    }
  }

  public Path file() {
    return file;
  }

  /** Every name under which the key is listed; none for an unknown key. */
  public List<String> principals(SshKey key) {
    return linesOf(key).flatMap(entry -> entry.principals.included()).distinct().toList();
  }

  /** Whether some line lets the key sign in the namespace at all. */
  public boolean allows(SshKey key, String namespace) {
    return linesOf(key).anyMatch(entry -> entry.namespaces.match(namespace));
  }

  public boolean allows(SshKey key, String namespace, Instant time) {
    return linesOf(key)
        .anyMatch(
            entry ->
                entry.namespaces.match(namespace)
                    && !time.isBefore(entry.from)
                    && !time.isAfter(entry.until));
  }

  /** True also if a wildcard leaves it open. */
  public boolean mayBeOnePerson(SshKey one, SshKey other) {
    return anyPair(one, other, (a, b) -> Patterns.matches(a, b) || Patterns.matches(b, a));
  }

  public boolean areOnePerson(SshKey one, SshKey other) {
    return anyPair(one, other, (a, b) -> a.equals(b) && !a.contains("*") && !a.contains("?"));
  }

  private boolean anyPair(SshKey one, SshKey other, BiPredicate<String, String> same) {
    return one.equals(other)
        || principals(one).stream()
            .anyMatch(
                a ->
                    principals(other).stream()
                        .anyMatch(
                            b ->
                                same.test(a.toLowerCase(Locale.ROOT), b.toLowerCase(Locale.ROOT))));
  }

  private Stream<Entry> linesOf(SshKey key) {
    return entries.stream().filter(entry -> entry.key.equals(key));
  }
}
