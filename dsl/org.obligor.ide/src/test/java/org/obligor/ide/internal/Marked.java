package org.obligor.ide.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.obligor.engine.internal.methods.Methods;
import org.obligor.language.internal.TextEdit;

/** A model's text in which "¦" marks the caret. */
record Marked(EditorServices services, int caret) {
  static final Methods METHODS = Methods.on(Marked.class.getClassLoader());

  static final String MODEL =
      """
      language 1

      model M version "1"

      portfolio firms from "firms.csv" {
        key firm: text
        sector: category ("bank", "utility")
        debt: money in millions missing -1
        equity: money as "Market cap"
      }

      table prices from "prices/{firm}.csv" {
        key day: date
        close: number
      }

      table outlook from "outlook.csv" by sector {
        key sector: text
        growth: number
      }

      parameter rate = 3%

      scenario Stress {
        rate = 5%
      }

      impute median over debt

      /** Debt *per* unit of equity. */
      ratio leverage = debt / equity

      segment Banks when sector == "bank" {
        let own = merton(equity: equity, volatility: 30%, debt: debt, rate: rate)
        let base = own.pd
        pd = base
      }

      segment Others otherwise {
        let base = if leverage > outlook.growth * last(prices.close) then 2% else 1%
        pd = base
      }

      example "A bank" {
        given sector = "bank", debt = 1, equity = 2, rate = 1%
        expect base = 0 within 1, segment = "Banks"
      }
      """;

  static Marked of(String text) {
    return of(text, null);
  }

  static Marked of(String text, Path file) {
    return new Marked(new EditorServices(text.replace("¦", ""), file, METHODS), text.indexOf('¦'));
  }

  /** The sample model, with the caret in the first place that reads like the given one. */
  static Marked at(String place) {
    String plain = place.replace("¦", "");
    assertThat(MODEL).contains(plain);
    return of(MODEL.replaceFirst(Pattern.quote(plain), Matcher.quoteReplacement(place)));
  }

  List<Completion> completions() {
    return services.completions(caret);
  }

  List<String> labels() {
    return completions().stream().map(Completion::label).toList();
  }

  String text(Span span) {
    return services.text().substring(span.offset(), span.end());
  }

  String completed(String label, Completion.Kind kind) {
    Completion chosen =
        completions().stream()
            .filter(offer -> offer.label().equals(label) && offer.kind() == kind)
            .findFirst()
            .orElseThrow();
    return TextEdit.apply(
        services.text(),
        List.of(
            new TextEdit(
                chosen.replaced().offset(), chosen.replaced().length(), chosen.snippet().text())));
  }
}
