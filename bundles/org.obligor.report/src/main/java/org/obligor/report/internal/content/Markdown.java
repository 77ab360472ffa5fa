package org.obligor.report.internal.content;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.Parser;

/** Turns an author's Markdown into blocks. HTML, links and images are only spelt out. */
public final class Markdown {
  private static final int DEEPEST_INDENT = 6;
  private static final int DEEPEST_NESTING = 50;
  private static final Parser PARSER =
      Parser.builder()
          .enabledBlockTypes(
              Set.of(
                  Heading.class,
                  ThematicBreak.class,
                  FencedCodeBlock.class,
                  IndentedCodeBlock.class,
                  BlockQuote.class,
                  ListBlock.class))
          .extensions(List.of(TablesExtension.create()))
          .build();

  private final Draft draft;
  private String marker = "";

  private Markdown(Draft draft) {
    this.draft = draft;
  }

  public static void write(String markdown, Draft draft) {
    new Markdown(draft).blocks(parse(markdown), 0);
  }

  /** For a cell of a table: each block on a line of its own. */
  public static Text inCell(String markdown) {
    Draft draft = new Draft();
    write(markdown, draft);
    return Text.join("\n", draft.blocks().stream().flatMap(Markdown::lines).toList());
  }

  private static Stream<Text> lines(Block block) {
    if (block instanceof Block.Item item) {
      return Stream.of(Text.of(item.marker(), " ", item.text()));
    } else if (block instanceof Block.Heading heading) {
      return Stream.of(Text.strong(heading.title()));
    } else if (block instanceof Block.Code code) {
      return code.lines().stream().map(line -> line.in(Text.Style.CODE));
    } else if (block instanceof Block.Table table) {
      return Stream.concat(
              Stream.of(table.columns().stream().map(Block.Column::title).toList()),
              table.rows().stream().map(Block.Row::cells))
          .map(cells -> Text.join(" | ", cells));
    }
    return Stream.of(((Block.Paragraph) block).text());
  }

  // What nests beyond reason is shown as it is written, since walking it could exhaust the stack.
  private static Node parse(String markdown) {
    Node document = PARSER.parse(markdown);
    List<Node> level = List.of(document);
    for (int depth = 0; depth < DEEPEST_NESTING && !level.isEmpty(); depth++) {
      level = level.stream().flatMap(node -> children(node).stream()).toList();
    }
    if (level.isEmpty()) {
      return document;
    }
    IndentedCodeBlock written = new IndentedCodeBlock();
    written.setLiteral(markdown);
    return written;
  }

  private static List<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext).toList();
  }

  private void blocks(Node node, int depth) {
    if (node instanceof Paragraph) {
      paragraph(inline(node), depth);
    } else if (node instanceof Heading) {
      endMarker(depth);
      draft.subheading(inline(node).plain());
    } else if (node instanceof FencedCodeBlock code) {
      code(code.getLiteral(), depth);
    } else if (node instanceof IndentedCodeBlock code) {
      code(code.getLiteral(), depth);
    } else if (node instanceof TableBlock) {
      endMarker(depth);
      table(node);
    } else if (node instanceof ListBlock) {
      endMarker(depth);
      int number =
          node instanceof OrderedList list
              ? Objects.requireNonNullElse(list.getMarkerStartNumber(), 1)
              : 0;
      for (Node item : children(node)) {
        marker = node instanceof OrderedList ? number + "." : Block.Item.BULLET;
        number++;
        blocks(item, depth + 1);
        endMarker(depth + 1);
      }
    } else {
      children(node)
          .forEach(child -> blocks(child, node instanceof BlockQuote ? depth + 1 : depth));
    }
  }

  private void paragraph(Text text, int depth) {
    draft.add(
        depth == 0
            ? new Block.Paragraph(text)
            : new Block.Item(Math.min(depth, DEEPEST_INDENT), marker, text));
    marker = "";
  }

  // An item that starts with no paragraph still shows its number.
  private void endMarker(int depth) {
    if (!marker.isEmpty()) {
      paragraph(Text.NONE, depth);
    }
  }

  private void code(String lines, int depth) {
    endMarker(depth);
    draft.add(new Block.Code(lines.lines().map(line -> Text.of(line)).toList(), false));
  }

  private void table(Node table) {
    List<Node> rows = children(table).stream().flatMap(part -> children(part).stream()).toList();
    Grid grid = new Grid();
    for (Node title : children(rows.get(0))) {
      if (((TableCell) title).getAlignment() == TableCell.Alignment.RIGHT) {
        grid.number(inline(title).plain());
      } else {
        grid.text(inline(title).plain());
      }
    }
    rows.stream()
        .skip(1)
        .forEach(row -> grid.row(children(row).stream().map(Markdown::inline).toArray()));
    if (grid.isEmpty()) {
      draft.say(Text.join(" | ", children(rows.get(0)).stream().map(Markdown::inline).toList()));
    } else {
      draft.plain(grid);
    }
  }

  private static Text inline(Node node) {
    if (node instanceof org.commonmark.node.Text text) {
      return Text.of(text.getLiteral());
    } else if (node instanceof Code code) {
      return Text.code(code.getLiteral());
    } else if (node instanceof HtmlInline html) {
      return Text.of(html.getLiteral());
    } else if (node instanceof SoftLineBreak) {
      return Text.of(" ");
    } else if (node instanceof HardLineBreak) {
      return Text.of("\n");
    }
    Text inner = Text.of(children(node).stream().map(Markdown::inline).toArray());
    if (node instanceof Image image) {
      return Text.of("[image not included: ", inner, " (", image.getDestination(), ")]");
    } else if (node instanceof Link link) {
      return link.getDestination().replaceFirst("^mailto:", "").equals(inner.plain())
          ? inner
          : Text.of(inner, " (", link.getDestination(), ")");
    } else if (node instanceof StrongEmphasis) {
      return inner.in(Text.Style.STRONG);
    }
    return node instanceof Emphasis ? inner.in(Text.Style.EMPHASIS) : inner;
  }
}
