package org.obligor.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.obligor.language.internal.Diagnostic;
import org.obligor.language.internal.Location;
import org.obligor.workflow.internal.Json;
import org.obligor.workflow.internal.ModelFile;
import org.obligor.workflow.internal.Tool;

/** A diagnostic in one of the checked files, and its forms for programs. */
record Finding(Path file, Diagnostic diagnostic) {
  static Object asJson(List<Finding> findings) {
    return Json.object(
        "format",
        "obligor-check",
        "format_version",
        1,
        "diagnostics",
        findings.stream().map(Finding::json).toList());
  }

  static Object asSarif(List<Finding> findings) {
    List<?> rules =
        findings.stream()
            .map(finding -> finding.diagnostic.code())
            .distinct()
            .sorted()
            .map(code -> Json.object("id", code))
            .toList();
    return Json.object(
        "$schema",
        "https://json.schemastore.org/sarif-2.1.0.json",
        "version",
        "2.1.0",
        "runs",
        List.of(
            Json.object(
                "tool",
                    Json.object(
                        "driver",
                        Json.object("name", Tool.NAME, "version", Tool.VERSION, "rules", rules)),
                "columnKind", "utf16CodeUnits",
                "results", findings.stream().map(Finding::sarif).toList())));
  }

  private Object json() {
    Location place = diagnostic.location();
    return Json.object(
        "file",
        file.toString(),
        "line",
        place.line(),
        "column",
        place.column(),
        "end_line",
        place.endLine(),
        "end_column",
        place.endColumn(),
        "severity",
        ModelFile.severity(diagnostic),
        "code",
        diagnostic.code(),
        "message",
        diagnostic.message(),
        "remedy",
        diagnostic.remedy());
  }

  private Object sarif() {
    Location place = diagnostic.location();
    Object region =
        Json.object(
            "startLine",
            place.line(),
            "startColumn",
            place.column(),
            "endLine",
            place.endLine(),
            "endColumn",
            place.endColumn());
    return Json.object(
        "ruleId",
        diagnostic.code(),
        "level",
        ModelFile.severity(diagnostic),
        "message",
        Json.object("text", diagnostic.message() + " " + diagnostic.remedy()),
        "locations",
        List.of(
            Json.object(
                "physicalLocation",
                Json.object("artifactLocation", Json.object("uri", uri()), "region", region))));
  }

  // Code scanners match relative paths to the files of a repository.
  private String uri() {
    return file.isAbsolute()
        ? file.toUri().toASCIIString()
        : IntStream.range(0, file.normalize().getNameCount())
            .mapToObj(
                i ->
                    URLEncoder.encode(file.normalize().getName(i).toString(), UTF_8)
                        .replace("+", "%20"))
            .collect(Collectors.joining("/"));
  }
}
