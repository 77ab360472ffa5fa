package org.obligor.ui.editor.text;

import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.TextStyle;

/** Turns Markdown into styled text. HTML in it is shown as it was written. */
final class StyledMarkdown extends AbstractVisitor {
  private final StyledString styled = new StyledString();

  static StyledString of(String markdown) {
    StyledMarkdown visitor = new StyledMarkdown();
    Parser.builder().build().parse(MarkdownTables.flatten(markdown)).accept(visitor);
    return visitor.styled;
  }

  @Override
  public void visit(Paragraph paragraph) {
    if (!(paragraph.getParent() instanceof ListItem)) {
      startBlock();
    }
    visitChildren(paragraph);
  }

  @Override
  public void visit(Heading heading) {
    startBlock();
    inFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT), heading);
  }

  @Override
  public void visit(ListItem item) {
    if (item.getPrevious() == null) {
      startBlock();
    } else {
      styled.append('\n');
    }
    styled.append("• ");
    visitChildren(item);
  }

  @Override
  public void visit(FencedCodeBlock block) {
    codeBlock(block.getLiteral());
  }

  @Override
  public void visit(IndentedCodeBlock block) {
    codeBlock(block.getLiteral());
  }

  @Override
  public void visit(HtmlBlock block) {
    codeBlock(block.getLiteral());
  }

  @Override
  public void visit(HtmlInline tag) {
    styled.append(tag.getLiteral());
  }

  @Override
  public void visit(Text text) {
    styled.append(text.getLiteral());
  }

  @Override
  public void visit(Code code) {
    styled.append(code.getLiteral(), styler(JFaceResources.getTextFont()));
  }

  @Override
  public void visit(StrongEmphasis words) {
    inFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT), words);
  }

  @Override
  public void visit(Emphasis words) {
    inFont(JFaceResources.getFontRegistry().getItalic(JFaceResources.DIALOG_FONT), words);
  }

  @Override
  public void visit(SoftLineBreak end) {
    styled.append(' ');
  }

  @Override
  public void visit(HardLineBreak end) {
    styled.append('\n');
  }

  private void codeBlock(String code) {
    startBlock();
    styled.append(code.stripTrailing(), styler(JFaceResources.getTextFont()));
  }

  private void startBlock() {
    if (styled.length() > 0) {
      styled.append("\n\n");
    }
  }

  private void inFont(Font font, Node node) {
    int start = styled.length();
    visitChildren(node);
    styled.setStyle(start, styled.length() - start, styler(font));
  }

  private static StyledString.Styler styler(Font font) {
    return new StyledString.Styler() {
      @Override
      public void applyStyles(TextStyle style) {
        style.font = font;
      }
    };
  }
}
