package org.obligor.report.internal.chapters;

import java.util.ArrayList;
import java.util.List;
import org.obligor.language.internal.syntax.Lexeme;
import org.obligor.language.internal.syntax.Tokenizer;
import org.obligor.report.internal.content.Block;
import org.obligor.report.internal.content.Draft;
import org.obligor.report.internal.content.Text;
import org.obligor.workflow.internal.ModelFile;

/** The model's text, line by line. */
record Listing(Subject subject, Draft draft) {
  void write() {
    ModelFile model = subject.scoring().model();
    draft.say(
        "The file ", Show.name(model.file()), " has the SHA-256 ", Text.code(model.sha256()), ".");
    List<Text> lines = new ArrayList<>();
    List<Text> line = new ArrayList<>();
    for (Lexeme lexeme :
        Tokenizer.split(
            model.compiled().parsed().text().replaceFirst("^\uFEFF", "").stripTrailing())) {
      String[] pieces = lexeme.text().replace("\t", "  ").split("\r\n|[\r\n]", -1);
      for (int i = 0; i < pieces.length; i++) {
        if (i > 0) {
          lines.add(Text.of(line.toArray()));
          line.clear();
        }
        line.add(lexeme.isComment() ? Text.of(pieces[i]).in(Text.Style.FAINT) : Text.of(pieces[i]));
      }
    }
    lines.add(Text.of(line.toArray()));
    draft.add(new Block.Code(lines, true));
  }
}
