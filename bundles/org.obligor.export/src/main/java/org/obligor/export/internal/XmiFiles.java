package org.obligor.export.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.obligor.engine.internal.text.Words;
import org.obligor.language.internal.syntax.ParsedModel;
import org.obligor.model.ColumnDefinition;
import org.obligor.model.ModelElement;
import org.obligor.model.PdModel;
import org.obligor.model.PdmPackage;
import org.obligor.model.ScorecardTerm;

/**
 * A model's EMF objects as XMI, and the metamodel with which to read them. The metamodel has no
 * place for doc comments, so they follow the model as Ecore annotations.
 */
final class XmiFiles {
  static final String METAMODEL = "pdm.ecore";

  private static final String DOCUMENTATION = "documentation";

  private final XMLResource resource = new XMIResourceImpl(URI.createURI(Format.XMI.fileName()));
  private final List<Refusal> refusals = new ArrayList<>();

  XmiFiles(ParsedModel parsed) {
    EcoreUtil.Copier copies = new EcoreUtil.Copier();
    resource.getContents().add(copies.copy(parsed.root()));
    List<EObject> objects = new ArrayList<>(List.of(parsed.root()));
    parsed.root().eAllContents().forEachRemaining(objects::add);
    for (EObject object : objects) {
      object.eClass().getEAllAttributes().stream()
          .map(attribute -> String.valueOf(object.eGet(attribute)))
          .forEach(text -> admit(text, parsed.locate(object).line()));
      String doc = isDeclaration(object) ? parsed.doc(object) : "";
      if (!doc.isEmpty()) {
        EAnnotation annotation = EcoreFactory.eINSTANCE.createEAnnotation();
        annotation.setSource(PdmPackage.eNS_URI);
        annotation.getReferences().add(copies.get(object));
        annotation.getDetails().put(DOCUMENTATION, XmlText.prose(doc));
        resource.getContents().add(annotation);
      }
    }
  }

  private static boolean isDeclaration(EObject object) {
    return object instanceof PdModel
        || object instanceof ModelElement
        || object instanceof ColumnDefinition
        || object instanceof ScorecardTerm;
  }

  private void admit(String text, int line) {
    if (!XmlText.canHold(text)) {
      refusals.add(new Refusal(line, Words.quoted(text), "it holds a character that XML forbids"));
    } else if (XmlText.needsVersion11(text)) {
      resource.setXMLVersion("1.1");
    }
  }

  List<Refusal> refusals() {
    return refusals;
  }

  void writeModel(OutputStream out) throws IOException {
    write(resource, out);
  }

  static void writeMetamodel(OutputStream out) throws IOException {
    XMLResource ecore =
        (XMLResource) new EcoreResourceFactoryImpl().createResource(URI.createURI(METAMODEL));
    ecore.getContents().add(EcoreUtil.copy(PdmPackage.eINSTANCE));
    write(ecore, out);
  }

  private static void write(XMLResource resource, OutputStream out) throws IOException {
    StringWriter text = new StringWriter();
    resource.save(
        text,
        Map.of(XMLResource.OPTION_ENCODING, UTF_8.name(), XMLResource.OPTION_LINE_DELIMITER, "\n"));
    // EMF leaves some characters bare that XML 1.1 reads as line ends.
    out.write(
        text.toString()
            .codePoints()
            .mapToObj(
                c ->
                    c > '~' && XmlText.needsReference(c)
                        ? XmlText.reference(c)
                        : Character.toString(c))
            .collect(Collectors.joining())
            .getBytes(UTF_8));
  }
}
