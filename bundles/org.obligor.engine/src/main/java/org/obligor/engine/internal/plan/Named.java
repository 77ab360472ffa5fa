package org.obligor.engine.internal.plan;

import java.util.List;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.method.Range;

/** A value that the model gives a name. */
public final class Named extends Node {
  /** How the value was declared. */
  public enum Role {
    PARAMETER,
    LET,
    RATIO,
    SCORECARD,
    IMPUTED,
    ADJUST,
    EXCLUSION
  }

  private final String name;
  private final Role role;
  private final Scope scope;

  public Named(String name, Role role, Scope scope, Node value, Origin origin) {
    // A run may set a parameter to anything of its kind.
    super(
        role == Role.PARAMETER ? value.type().within(Range.ALL).oneOf(List.of()) : value.type(),
        origin,
        List.of(value));
    this.name = name;
    this.role = role;
    this.scope = scope;
  }

  public String name() {
    return name;
  }

  public Role role() {
    return role;
  }

  /** The rows for which the value is reported. */
  public Scope scope() {
    return scope;
  }

  public Node value() {
    return inputs().get(0);
  }

  /** What a node stands for once all names are looked through. */
  public static Node unwrap(Node node) {
    return node instanceof Named named ? unwrap(named.value()) : node;
  }

  @Override
  public Column compute(Frame frame) {
    return frame.column(value());
  }

  @Override
  String form() {
    return "name";
  }
}
