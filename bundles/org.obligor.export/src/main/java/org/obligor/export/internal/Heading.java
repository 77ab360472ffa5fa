package org.obligor.export.internal;

import java.util.ArrayList;
import java.util.List;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.text.Words;
import org.obligor.language.internal.syntax.ParsedModel;
import org.obligor.workflow.internal.Scoring;
import org.obligor.workflow.internal.Tool;

/**
 * What an export says about itself. It holds no time and no path.
 *
 * @param description the model's doc comment
 * @param provenance sentences on what went into the export
 */
record Heading(String name, String version, String description, List<String> provenance) {
  static Heading of(Scoring scoring) {
    Plan plan = scoring.run().plan();
    List<String> provenance = new ArrayList<>();
    provenance.add("Exported by " + Tool.NAME + " " + Tool.VERSION + ".");
    provenance.add("SHA-256 of the model: " + scoring.model().sha256());
    provenance.add("SHA-256 of the fit: " + scoring.fitDigest());
    for (Named parameter : plan.values(Named.Role.PARAMETER)) {
      String value = scoring.request().parameters().get(parameter.name());
      if (value != null) {
        provenance.add("Set " + parameter.name() + " = " + Words.oneLine(value) + ".");
      }
    }
    ParsedModel parsed = scoring.model().compiled().parsed();
    return new Heading(plan.name(), plan.version(), parsed.doc(parsed.root()), provenance);
  }

  String title() {
    return name + " " + version;
  }
}
