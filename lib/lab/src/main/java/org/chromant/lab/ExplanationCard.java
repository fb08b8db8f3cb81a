package org.chromant.lab;

import java.util.Map;
import org.chromant.Explanation;
import org.chromant.lab.internal.Html;

/** What a notebook shows for an explanation: its sentences, and under them the witness. */
final class ExplanationCard {
  private ExplanationCard() {}

  static Map<String, Object> bundle(Explanation why) {
    Drawing drawing = Drawings.of(why);
    String html =
        "<div><p style=\"max-width:44em\">%s</p>%s</div>"
            .formatted(Html.escape(why.reason()), Html.image(drawing.svg(), drawing.toString()));
    return Map.of("text/html", Html.withoutMath(html), "text/plain", why.reason());
  }
}
