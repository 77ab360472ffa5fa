package org.obligor.ide.internal;

/** Whole constructs to fill in. */
enum Template {
  MODEL(
      "language",
      "a whole model",
      """
      language 1

      /** «What the model is for.» */
      model «Name» version "«0.1»"

      portfolio firms from "«firms.csv»" {
        key «name»: text
        «leverage»: number
      }

      segment All otherwise {
        pd = intervals «leverage» {
          [-infinity, «50%») -> «1%»
          [«50%», infinity] -> «5%»
        }
      }
      """),
  SEGMENT(
      "segment",
      "rows with a PD of their own",
      """
      segment «Name» when «condition» {
        pd = «value»
      }\
      """),
  SCORECARD(
      "scorecard",
      "a weighted sum",
      """
      scorecard «score» {
        percentile(«first») weight «50%»
        percentile(«second») weight «50%»
      }\
      """),
  INTERVALS(
      "intervals",
      "a value for each range",
      """
      intervals «score» {
        [-infinity, «50») -> «5%»
        [«50», infinity] -> «1%»
      }\
      """),
  GRADES(
      "grades",
      "a grade for each range of PD",
      """
      grades {
        [0%, «0.5%») -> "«A»"
        [«0.5%», «3%») -> "«B»"
        [«3%», 100%] -> "«C»"
      }\
      """),
  EXAMPLE(
      "example",
      "a test of one obligor",
      """
      example "«What it shows»" {
        given «column» = «1»
        expect pd = «1%» within «0.01%»
      }\
      """),
  SCENARIO(
      "scenario",
      "other values for parameters",
      """
      scenario «Stress» {
        «name» = «value»
      }\
      """),
  TABLE(
      "table",
      "related rows from another file",
      """
      table «prices» from "«prices.csv»" by «name» {
        key «name»: text
        key «day»: date
        «close»: number
      }\
      """),
  APPROVAL("approval", "who must sign the model off", "approval by «developer», «validator»"),
  MATERIAL("material", "when a change is material", "material when «regraded» > «5%»"),
  VALIDATION(
      "validation",
      "statistics and their thresholds",
      """
      validation {
        let «average_pd» = «mean(pd)»
        require «average_pd < 5%»
      }\
      """);

  /** Wherever this can be written, so can the template. */
  final String keyword;

  final String purpose;
  private final String pattern;

  Template(String keyword, String purpose, String pattern) {
    this.keyword = keyword;
    this.purpose = purpose;
    this.pattern = pattern;
  }

  /** The line break is the text's own, with the indentation of the line that it starts on. */
  Snippet snippet(String lineBreak) {
    return Snippet.of(pattern.replace("\n", lineBreak));
  }
}
