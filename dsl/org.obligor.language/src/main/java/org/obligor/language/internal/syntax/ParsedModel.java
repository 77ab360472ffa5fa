package org.obligor.language.internal.syntax;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseException;
import org.obligor.language.internal.Diagnostic;
import org.obligor.language.internal.Location;
import org.obligor.model.PdModel;
import org.obligor.model.PdmFactory;

/**
 * The text of a model, the EMF objects read from it, and the way from each object back to its text.
 */
public final class ParsedModel {
  private final SourceText source;
  private final PdModel root;
  private final List<Diagnostic> diagnostics;

  private ParsedModel(SourceText source, PdModel root, List<Diagnostic> diagnostics) {
    this.source = source;
    this.root = root;
    this.diagnostics = diagnostics;
  }

  /** Reads any text, on any thread. What is wrong with the text is reported, never thrown. */
  public static ParsedModel parse(String text) {
    SourceText source = new SourceText(text);
    PdModel empty = PdmFactory.eINSTANCE.createPdModel();
    Optional<Diagnostic> refusal = LanguageVersion.refusal(source);
    if (refusal.isPresent()) {
      return new ParsedModel(source, empty, List.of(refusal.get()));
    }
    Optional<Mistake> tooDeep = Nesting.ofBrackets(source.tokens());
    if (tooDeep.isPresent()) {
      return new ParsedModel(source, empty, List.of(tooDeep.get().in(source)));
    }
    try {
      IParseResult result = HeadlessParser.read(text);
      PdModel root = result.getRootASTElement() instanceof PdModel model ? model : empty;
      return new ParsedModel(
          source,
          root,
          SyntaxErrors.of(source, result).stream().map(mistake -> mistake.in(source)).toList());
    } catch (StackOverflowError | ParseException overflow) {
      // Signs and conditionals nest without brackets. Xtext wraps an overflow that happens inside a
      // rule.
      return new ParsedModel(source, empty, List.of(Nesting.tooDeep(0, 0).in(source)));
    }
  }

  /**
   * The model. If there are diagnostics, it is only what could be made out, and any part may be
   * absent.
   */
  public PdModel root() {
    return root;
  }

  /** The text as given. */
  public String text() {
    return source.text();
  }

  /** The syntax errors, in the order of the text. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Where an object is written, without the comments around it but with any round brackets. */
  public Location locate(EObject object) {
    INode node = NodeModelUtils.findActualNodeFor(object);
    return node == null ? source.locate(0, 0) : locate(node);
  }

  /** Where a feature, or its first value, is written; if it is not, where the object is. */
  public Location locate(EObject object, EStructuralFeature feature) {
    return locate(object, feature, 0);
  }

  /** Where one value of a feature is written; if it is not, where the object is. */
  public Location locate(EObject object, EStructuralFeature feature, int index) {
    Object value = object.eGet(feature);
    if (value instanceof List<?> values) {
      value = index < values.size() ? values.get(index) : null;
    }
    if (value instanceof EObject child) {
      return locate(child);
    }
    List<INode> nodes = NodeModelUtils.findNodesForFeature(object, feature);
    return index < nodes.size() ? locate(nodes.get(index)) : locate(object);
  }

  private Location locate(INode node) {
    return source.locate(node.getOffset(), node.getEndOffset());
  }

  /** The text of an object on one line, without comments. */
  public String textOf(EObject object) {
    Location place = locate(object);
    StringBuilder line = new StringBuilder();
    boolean gap = false;
    boolean opened = false;
    for (Lexeme lexeme :
        source
            .lexemes()
            .subList(
                source.indexAt(place.offset()), source.indexAt(place.offset() + place.length()))) {
      if (!lexeme.isHidden()) {
        boolean closes = lexeme.is(")") || lexeme.is("]") || lexeme.is(",");
        line.append(gap && !opened && !closes ? " " : "").append(lexeme.text());
        opened = lexeme.is("(") || lexeme.is("[");
      }
      gap = lexeme.isHidden();
    }
    return line.toString();
  }

  /** The Markdown that documents a declaration or the model itself; empty if there is none. */
  public String doc(EObject declaration) {
    List<Lexeme> lexemes = source.lexemes();
    int first = source.indexAt(locate(declaration).offset());
    if (declaration instanceof PdModel) {
      for (int i = first; i < lexemes.size(); i++) {
        if (lexemes.get(i).is("model")) {
          String doc = DocComments.before(lexemes, i);
          return doc.isEmpty() ? DocComments.before(lexemes, first) : doc;
        }
      }
    }
    return DocComments.before(lexemes, first);
  }
}
