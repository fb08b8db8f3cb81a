package org.chromant.lab.internal.play;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.chromant.lab.internal.Captions;
import org.chromant.lab.internal.Html;
import org.chromant.lab.internal.Svg;

/** A film as an SVG file that plays by itself, even inside an image tag, where no script runs. */
public final class Loop {
  /** The last frame stays for this many frames' time before the film starts again. */
  private static final int REST = 5;

  private static final String STYLE =
      "<style>.still{display:none}@media(prefers-reduced-motion:reduce)"
          + "{.still{display:inline}.moving{display:none}}</style>";

  private final Film film;
  private final double width;

  private Loop(Film film) {
    this.film = film;
    width = Math.max(420, film.width());
  }

  /** Returns the file. For a reader who asks for reduced motion, it shows the last frame. */
  public static String of(Film film) {
    return new Loop(film).document();
  }

  private String document() {
    Svg svg = new Svg().markup(STYLE).open("g", "class", "moving");
    svg.markup(
        film.print(
            new Film.Printer() {
              @Override
              public Map<String, String> attributes(Part part, Map<String, Track> tracks) {
                // A viewer that cannot animate shows these values.
                Map<String, String> last = Film.at(film.last(), tracks);
                last.keySet().removeIf(name -> name.startsWith("data-"));
                return last;
              }

              @Override
              public String inside(Map<String, Track> tracks) {
                return tracks.entrySet().stream()
                    .filter(entry -> entry.getValue().moves())
                    .map(entry -> animate(entry.getKey(), entry.getValue()))
                    .collect(joining());
              }
            }));
    double captionHeight = 0;
    for (int frame = 0; frame <= film.last(); frame++) {
      Track display = new Track();
      for (int at = 0; at <= film.last(); at++) {
        display.set(at, at == frame ? "inline" : "none");
      }
      svg.open("g", "display", display.at(film.last()));
      captionHeight = Math.max(captionHeight, caption(svg, frame));
      svg.markup(display.moves() ? animate("display", display) : "").close("g");
    }
    Still still = new Still(film);
    svg.close("g").open("g", "class", "still").markup(still.frame(film.last()));
    caption(svg, film.last());
    svg.close("g").markup(still.definitions());
    double bottom = film.height() + captionHeight;
    return svg.document(
        width, bottom + Captions.draw(svg, film.note, 0, bottom, width) + 4, film.title);
  }

  private double caption(Svg svg, int frame) {
    return Captions.draw(svg, film.shots.get(frame).text(), 0, film.height(), width);
  }

  private String animate(String attribute, Track track) {
    int beats = film.shots.size() + REST;
    if (attribute.equals("transform")) {
      return "<animateTransform attributeName='transform' type='translate' values='%s' dur='%sms' repeatCount='indefinite'/>"
          .formatted(
              IntStream.rangeClosed(0, beats).mapToObj(track::placeAt).collect(joining(";")),
              beats * Player.millisecondsPerFrame(film));
    }
    return "<animate attributeName='%s' values='%s' keyTimes='%s' dur='%sms' calcMode='discrete' repeatCount='indefinite'/>"
        .formatted(
            attribute,
            Html.escape(String.join(";", track.changes.values())),
            track.changes.keySet().stream()
                .map(
                    frame ->
                        frame == 0
                            ? "0"
                            : String.format(Locale.ROOT, "%.3f", frame / (double) beats))
                .collect(joining(";")),
            beats * Player.millisecondsPerFrame(film));
  }
}
