package org.obligor.ui.editor.text;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.jspecify.annotations.Nullable;
import org.obligor.ide.internal.EditorServices;
import org.obligor.ide.internal.Span;

/** Makes a name a link to its definition while Ctrl is held. */
record DefinitionLinks(ModelTextEditor editor) implements IHyperlinkDetector {
  @Override
  public IHyperlink @Nullable [] detectHyperlinks(
      ITextViewer viewer, IRegion pointer, boolean several) {
    EditorServices services = editor.model().services();
    return services
        .nameAt(pointer.getOffset())
        .map(name -> new IHyperlink[] {new Jump(editor, name)})
        .orElse(null);
  }

  private record Jump(ModelTextEditor editor, Span name) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return new Region(name.offset(), name.length());
    }

    @Override
    public String getTypeLabel() {
      return "Definition";
    }

    @Override
    public String getHyperlinkText() {
      return "Go to Definition";
    }

    @Override
    public void open() {
      new NameCommands(editor, name.offset()).goToDefinition();
    }
  }
}
