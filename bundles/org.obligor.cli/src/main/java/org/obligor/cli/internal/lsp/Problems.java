package org.obligor.cli.internal.lsp;

import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.obligor.language.internal.Diagnostic;
import org.obligor.language.internal.Fix;

/** A document's diagnostics and quick fixes, as the protocol has them. */
record Problems(Document document) {
  PublishDiagnosticsParams all() {
    return new PublishDiagnosticsParams(
        document.uri(),
        document.services().diagnostics().stream().map(this::convert).toList(),
        document.version());
  }

  private org.eclipse.lsp4j.Diagnostic convert(Diagnostic found) {
    return new org.eclipse.lsp4j.Diagnostic(
        document.lines().range(found.location().offset(), found.location().length()),
        found.message() + " " + found.remedy(),
        found.severity() == Diagnostic.Severity.ERROR
            ? DiagnosticSeverity.Error
            : DiagnosticSeverity.Warning,
        "obligor",
        found.code());
  }

  /** Those of the diagnostics that the range touches. */
  List<CodeAction> fixes(Range range) {
    int start = document.offset(range.getStart());
    int end = document.offset(range.getEnd());
    return document.services().diagnostics().stream()
        .filter(
            found ->
                found.location().offset() <= end
                    && start <= found.location().offset() + found.location().length())
        .flatMap(found -> found.fixes().stream().map(fix -> action(found, fix)))
        .toList();
  }

  private CodeAction action(Diagnostic found, Fix fix) {
    CodeAction action = new CodeAction(fix.title());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(convert(found)));
    action.setIsPreferred(fix.equals(found.fixes().get(0)));
    action.setEdit(new WorkspaceEdit(Map.of(document.uri(), document.edits(fix.edits()))));
    return action;
  }
}
