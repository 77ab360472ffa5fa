package org.obligor.report.internal.markup;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.obligor.report.internal.content.Block;
import org.obligor.report.internal.content.Colour;
import org.obligor.report.internal.content.Content;
import org.obligor.report.internal.content.Text;

/** Writes a document as one page of HTML, which has no script and loads nothing. */
public final class Html {
  private static final String POLICY =
      "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";

  private final Markup out = new Markup();

  private Html() {}

  public static String of(Content content) {
    return "<!DOCTYPE html>\n" + new Html().page(content) + "\n";
  }

  private String page(Content content) {
    out.open("html", "lang", "en").open("head").empty("meta", "charset", "utf-8");
    out.empty("meta", "http-equiv", "Content-Security-Policy", "content", POLICY);
    out.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    out.open("title").text(content.header()).close();
    out.open("style").text(colours() + Markup.resource("document.css")).close(2);
    out.open("body").open("header");
    out.open("p", "class", "kind").text(Content.KIND).close();
    out.open("h1").text(content.title()).close();
    out.open("p", "class", "subtitle").text(content.subtitle()).close();
    content.cover().forEach(this::block);
    out.close().open("nav").open("p", "class", "contents").text(Content.CONTENTS).close();
    for (Block.Heading heading : content.contents()) {
      out.open("a", "class", "level" + heading.level(), "href", "#" + heading.anchor());
      title(heading);
      out.close().text("\n");
    }
    out.close().open("main");
    content.body().forEach(this::block);
    return out.close().open("footer").text(content.header() + " · " + content.footer()).finish();
  }

  private static String colours() {
    return Arrays.stream(Colour.values())
        .map(colour -> "--" + word(colour) + ": #" + colour.hex())
        .collect(Collectors.joining("; ", "\n:root { ", " }\n"));
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private void title(Block.Heading heading) {
    if (!heading.number().isEmpty()) {
      out.open("span", "class", "number").text(heading.number() + " ").close();
    }
    out.text(heading.title());
  }

  private void block(Block block) {
    if (block instanceof Block.Heading heading) {
      out.open(
          "h" + (heading.level() + 1),
          "id",
          heading.number().isEmpty() ? "" : heading.anchor(),
          "class",
          heading.newPage() ? "page" : "");
      title(heading);
      out.close();
    } else if (block instanceof Block.Paragraph paragraph) {
      element("p", paragraph.text());
    } else if (block instanceof Block.Formula formula) {
      element("p", formula.text(), "class", "formula");
    } else if (block instanceof Block.Notice notice) {
      element("p", notice.text(), "class", "notice is-" + word(notice.tone()));
    } else if (block instanceof Block.Item item) {
      out.open("p", "class", "item", "style", depth(item.depth()));
      out.open("span", "class", "marker").text(item.marker() + " ").close();
      text(item.text());
      out.close();
    } else if (block instanceof Block.Code code) {
      out.open("pre", "class", code.numbered() ? "numbered" : "");
      code.lines().forEach(line -> element("span", Text.of(line, "\n"), "class", "line"));
      out.close();
    } else if (block instanceof Block.Table table) {
      table(table);
    } else if (block instanceof Block.Figure figure) {
      Svg.write(figure, out.open("figure"));
      element("figcaption", figure.caption());
      out.close();
    }
    out.text("\n");
  }

  private void table(Block.Table table) {
    out.open("div", "class", "table").open("table");
    if (!table.caption().isEmpty()) {
      element("caption", table.caption());
    }
    out.open("colgroup");
    table
        .columns()
        .forEach(
            column ->
                out.empty(
                    "col",
                    "style",
                    String.format(Locale.ROOT, "width: %.1f%%", 100 * column.share())));
    out.close();
    if (table.hasHead()) {
      out.open("thead").open("tr");
      for (int i = 0; i < table.columns().size(); i++) {
        Block.Column column = table.columns().get(i);
        element(
            "th",
            column.title(),
            "class",
            column.numeric() ? "numeric" : "",
            "style",
            depth(table.indent(i, 0)));
      }
      out.close(2);
    }
    out.open("tbody");
    for (Block.Row row : table.rows()) {
      out.open("tr", "class", row.group() ? "group" : "");
      for (int i = 0; i < row.cells().size(); i++) {
        element(
            "td",
            row.cells().get(i),
            "colspan",
            row.group() ? (Object) table.columns().size() : "",
            "class",
            !row.group() && table.columns().get(i).numeric() ? "numeric" : "",
            "style",
            depth(table.indent(i, row.indent())));
      }
      out.close().text("\n");
    }
    out.close(3);
  }

  private static String depth(int steps) {
    return steps == 0 ? "" : "--depth: " + steps;
  }

  private void element(String name, Text text, Object... attributes) {
    out.open(name, attributes);
    text(text);
    out.close();
  }

  private void text(Text text) {
    for (Text.Span span : text.spans()) {
      for (Text.Style style : span.styles()) {
        switch (style) {
          case STRONG -> out.open("strong");
          case EMPHASIS -> out.open("em");
          case CODE -> out.open("code");
          case RAISED -> out.open("sup");
          case FAINT, GOOD, BAD -> out.open("span", "class", word(style));
        }
      }
      out.text(span.text()).close(span.styles().size());
    }
  }
}
