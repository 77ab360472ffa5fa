package org.obligor.language.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.obligor.language.internal.syntax.SampleModels.HEADER;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.obligor.language.internal.Diagnostic;
import org.obligor.language.internal.Location;
import org.obligor.model.BinaryOperation;
import org.obligor.model.Call;
import org.obligor.model.ColumnDefinition;
import org.obligor.model.ColumnRole;
import org.obligor.model.Conditional;
import org.obligor.model.DateLiteral;
import org.obligor.model.Expression;
import org.obligor.model.Let;
import org.obligor.model.NamePath;
import org.obligor.model.NumberLiteral;
import org.obligor.model.PdmPackage;
import org.obligor.model.Portfolio;
import org.obligor.model.UnaryOperation;

class ParsedModelTest {
  @Test
  void readsEverySampleOnSeveralThreads() {
    assertThat(SampleModels.all().parallelStream().map(ParsedModel::parse))
        .allSatisfy(
            parsed -> {
              assertThat(parsed.diagnostics()).isEmpty();
              assertThat(parsed.root().getElements()).isNotEmpty();
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 - 2 - 3 * 4               | ((1 - 2) - (3 * 4))
          -2 ^ 3 ^ -4                 | (- (2 ^ (3 ^ (- 4))))
          not a == b or c and d       | ((not (a == b)) or (c and d))
          1 + if a then b else c + d  | (1 + (a ? b : (c + d)))
          (1 + 2) * a.a.b             | ((1 + 2) * a.a.b)
          2015-1                      | (2015 - 1)
          2015-12-311                 | ((2015 - 12) - 311)
          2015-12-31-1                | (date 2015-12-31 - 1)
          1000-cost                   | (1000 - cost)
          1e-6-1_000.5%/**/+45bp      | ((1e-6 - 1_000.5%) + 45bp)
          f(pd, by: floor).weight     | f(null=pd, by=floor).weight
          floor_þ+負債                | (floor_þ + 負債)
          """)
  void shapesExpressions(String expression, String tree) {
    assertThat(shape(firstLet(parse("let x = " + expression)).getValue())).isEqualTo(tree);
  }

  @Test
  void readsColumns() {
    ParsedModel parsed = ParsedModel.parse(SampleModels.named("corners"));
    Portfolio firms = (Portfolio) parsed.root().getElements().get(0);
    assertThat(parsed.root().getVersion()).isEqualTo("1.0 \"draft\"");
    assertThat(firms.getFile()).isEqualTo("C:\\new\\firms.xlsx");
    assertThat(firms.getColumns())
        .extracting(ColumnDefinition::getName)
        .containsExactly("key", "period", "outcome", "skuldir_árs", "missing", "kind");
    assertThat(firms.getColumns())
        .extracting(ColumnDefinition::getRole)
        .startsWith(ColumnRole.KEY, ColumnRole.PERIOD, ColumnRole.NONE);
    assertThat(firms.getColumns().get(3).getMissingValues())
        .extracting(parsed::textOf)
        .containsExactly("-999", "0", "\"n/a\"");
    assertThat(parsed.doc(firms.getColumns().get(3))).isEqualTo("Icelandic for \"debt\".");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void locatesWhateverEndsTheLines(String end) {
    String text = ("\uFEFF" + HEADER + "// note\nlet x = a.b\n  + 1 // more\n").replace("\n", end);
    ParsedModel parsed = ParsedModel.parse(text);
    Let let = firstLet(parsed);
    BinaryOperation sum = (BinaryOperation) let.getValue();
    assertThat(parsed.diagnostics()).isEmpty();
    assertThat(parsed.locate(parsed.root(), PdmPackage.Literals.PD_MODEL__LANGUAGE_VERSION))
        .isEqualTo(new Location(10, 1, 1, 10, 1, 11));
    assertThat(parsed.locate(let))
        .isEqualTo(new Location(text.indexOf("let"), 16 + end.length(), 4, 1, 5, 6));
    assertThat(parsed.locate(sum.getLeft(), PdmPackage.Literals.NAME_PATH__NAMES, 1))
        .isEqualTo(new Location(text.indexOf('b'), 1, 4, 11, 4, 12));
    assertThat(parsed.locate(sum, PdmPackage.Literals.BINARY_OPERATION__OPERATOR))
        .isEqualTo(new Location(text.indexOf('+'), 1, 5, 3, 5, 4));
  }

  @Test
  void givesTheTextOfEachOperand() {
    ParsedModel parsed = parse("let x = ( a /* one */ +\n b) * f(\n \"c  d\" // two\n) - 1");
    BinaryOperation difference = (BinaryOperation) firstLet(parsed).getValue();
    BinaryOperation product = (BinaryOperation) difference.getLeft();
    BinaryOperation sum = (BinaryOperation) product.getLeft();
    assertThat(List.of(difference, product, sum, sum.getLeft()))
        .extracting(parsed::textOf)
        .containsExactly("(a + b) * f(\"c  d\") - 1", "(a + b) * f(\"c  d\")", "(a + b)", "a");
  }

  @Test
  void givesEachDeclarationItsOwnDocumentation() {
    ParsedModel parsed =
        ParsedModel.parse(
            """
            language 1
            /**
             * First.
             *
             * - **one**
             *   more
             */
            model M version "1"
            /** Kinds:
                * one
                and more */ // aside
            let a = 1
            /**/ let b = 2
            /* plain */ let c = 3
            """);
    assertThat(parsed.doc(parsed.root())).isEqualTo("First.\n\n- **one**\n  more");
    assertThat(parsed.root().getElements())
        .extracting(parsed::doc)
        .containsExactly("Kinds:\n* one\nand more", "", "");
  }

  @Test
  void refusesALaterLanguageAndSaysNothingElse() {
    assertThat(ParsedModel.parse("// new\nlanguage 2\nmodel ; \"").diagnostics())
        .containsExactly(
            new Diagnostic(
                Diagnostic.Severity.ERROR,
                "language-version",
                new Location(16, 1, 2, 10, 2, 11),
                "This model is written in language 2, but this release of Obligor reads only"
                    + " language 1.",
                "Open it with a later release of Obligor.",
                List.of()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "-", "if a then b else "})
  void reportsEndlessNesting(String opener) {
    assertThat(parse("let x = " + opener.repeat(50_000) + "1").diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("syntax");
  }

  private static ParsedModel parse(String declarations) {
    return ParsedModel.parse(HEADER + declarations);
  }

  private static Let firstLet(ParsedModel parsed) {
    assertThat(parsed.diagnostics()).isEmpty();
    return (Let) parsed.root().getElements().get(0);
  }

  private static String shape(Expression e) {
    if (e instanceof BinaryOperation b) {
      return "(%s %s %s)".formatted(shape(b.getLeft()), b.getOperator(), shape(b.getRight()));
    }
    if (e instanceof UnaryOperation u) {
      return "(%s %s)".formatted(u.getOperator(), shape(u.getOperand()));
    }
    if (e instanceof Conditional c) {
      return "(%s ? %s : %s)"
          .formatted(shape(c.getCondition()), shape(c.getWhenTrue()), shape(c.getWhenFalse()));
    }
    if (e instanceof Call c) {
      return c.getArguments().stream()
          .map(a -> a.getName() + "=" + shape(a.getValue()))
          .collect(Collectors.joining(", ", c.getName() + "(", ")." + c.getResult()));
    }
    if (e instanceof NamePath p) {
      return String.join(".", p.getNames());
    }
    return e instanceof DateLiteral d ? "date " + d.getText() : ((NumberLiteral) e).getText();
  }
}
