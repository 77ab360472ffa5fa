package org.obligor.ide.internal.sketch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A declaration, or a line of a block. Any part of it may be absent. */
public final class Statement {
  private final Construct construct;
  private final @Nullable Statement parent;
  private final int offset;
  final List<Statement> children = new ArrayList<>();
  final List<Mention> mentions = new ArrayList<>();
  int end;
  int brace = -1;
  int headerSlot = -1;
  @Nullable Invocation call;

  Statement(Construct construct, @Nullable Statement parent, int offset) {
    this.construct = construct;
    this.parent = parent;
    this.offset = offset;
    end = offset;
  }

  public Construct construct() {
    return construct;
  }

  public boolean is(Construct other) {
    return construct == other;
  }

  /** The block around it. That of the file is the file. */
  public Statement parent() {
    return parent == null ? this : parent;
  }

  /** The statement at top level that holds this one, or is this one. */
  public Statement outermost() {
    return parent().is(Construct.FILE) ? this : parent().outermost();
  }

  public List<Statement> children() {
    return Collections.unmodifiableList(children);
  }

  public Stream<Statement> children(Construct kind) {
    return children.stream().filter(child -> child.is(kind));
  }

  public int offset() {
    return offset;
  }

  public int end() {
    return end;
  }

  /** The offset of the brace that opens its block of statements, or -1. */
  public int brace() {
    return brace;
  }

  /** The offset at which a column's {@code as "Header"} belongs. */
  public int headerSlot() {
    return headerSlot;
  }

  /** The call that is the whole of its value, if one is. */
  public Optional<Invocation> call() {
    return Optional.ofNullable(call);
  }

  /** Its own words and texts in that role, not those of its children. */
  public Stream<Mention> mentions(Mention.Role role) {
    return mentions.stream().filter(mention -> mention.role() == role);
  }

  public Optional<Mention> first(Mention.Role role) {
    return mentions(role).findFirst();
  }

  /** The name that it declares, or else "". */
  public String name() {
    return first(Mention.Role.DECLARED).map(Mention::text).orElse("");
  }

  /** Whether it starts with the keyword, as a column may with its role. */
  public boolean startsWith(String keyword) {
    return first(Mention.Role.KEYWORD)
        .filter(word -> word.offset() == offset && word.text().equals(keyword))
        .isPresent();
  }
}
