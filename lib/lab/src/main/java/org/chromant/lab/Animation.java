package org.chromant.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.chromant.Graph;
import org.chromant.internal.io.text.FileNames;
import org.chromant.internal.io.write.AtomicFile;
import org.chromant.lab.internal.Bundled;
import org.chromant.lab.internal.Html;
import org.chromant.lab.internal.chart.Chart;
import org.chromant.lab.internal.draw.Pheromone;
import org.chromant.lab.internal.play.Continuity;
import org.chromant.lab.internal.play.Film;
import org.chromant.lab.internal.play.Loop;
import org.chromant.lab.internal.play.Player;
import org.chromant.lab.internal.play.Reel;
import org.chromant.lab.internal.play.Shot;
import org.chromant.lab.internal.play.Strip;
import org.chromant.lab.internal.play.Widget;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.plotly.components.Figure;

/**
 * Pictures with captions, which a notebook shows with play, step and a scrubber. Record your own
 * loop with one line, or take a ready-made one from {@link Animations}.
 *
 * <pre>{@code
 * var film = new Animation("Any color will do");
 * int[] colors = {-1, -1, -1};
 * for (int v = 0; v < 3; v++) {
 *   colors[v] = v;
 *   film.add(graph, colors, "Vertex " + v + " gets a color.");
 * }
 * film.save(Path.of("film.html"));
 * }</pre>
 *
 * <p>Drawings of one graph keep one layout, and their captions replace their default titles. A run
 * of over 200 frames, or of over 150 KB, is thinned evenly, and says so. An animation is mutable,
 * and not safe for use by several threads.
 *
 * @since 1.1
 */
public final class Animation implements Bundled {
  private static final int MOST_FRAMES = 200;
  private static final int FEWEST_FRAMES = 12;
  private static final int MOST_BYTES = 145_000;

  /** To show any vertex's trails, each frame holds every pair. player.js quotes this number. */
  private static final int MOST_VERTICES_WITH_TRAILS = 64;

  /** A player enlarges a picture on a wide screen, and this one can still be read on a phone. */
  private static final int CHART_WIDTH = 480;

  private final String title;
  private final Reel<Frame> reel = new Reel<>();
  private @Nullable Drawing layout;

  /** Starts an animation with no frames. */
  public Animation(String title) {
    this.title = Objects.requireNonNull(title, "title");
  }

  /** Adds a frame: the graph with its colors as they are now, counted from 0, and -1 for none. */
  public Animation add(Graph graph, int[] colors, String caption) {
    return add(Drawings.of(graph, colors), caption);
  }

  /** Adds a frame, such as a {@link Drawing}. */
  public Animation add(Picture picture, String caption) {
    return addFrame(picture, "", caption);
  }

  /**
   * Adds a frame for one value of a parameter. The player then is a slider, with the values under
   * it.
   */
  public Animation addAt(String parameter, double value, Picture picture, String caption) {
    return addFrame(picture, parameter + " = " + Html.number(value), caption);
  }

  /** Adds a chart for one value of a parameter. */
  public Animation addAt(String parameter, double value, Figure chart, String caption) {
    String svg = Chart.of(chart).svg(CHART_WIDTH);
    return addAt(parameter, value, () -> svg, caption);
  }

  /** Lays out every drawing of this drawing's graph as it does, and returns this animation. */
  public Animation inLayoutOf(Drawing drawing) {
    layout = Objects.requireNonNull(drawing, "drawing");
    return this;
  }

  /** Returns a few key frames with their captions, as viewers without scripts show them. */
  public Picture strip() {
    String svg = Strip.of(film(MOST_FRAMES));
    return () -> svg;
  }

  /**
   * Writes the animation atomically, and returns the file: .html is a page with the player, and
   * .svg plays by itself, even in a README. Neither needs another file or a network.
   *
   * @throws IllegalArgumentException for another extension, or if the file cannot be written
   * @throws IllegalStateException if there is no frame
   */
  public Path save(Path file) {
    String text =
        switch (FileNames.extension(file.toString())) {
          case "html", "htm" -> Widget.page(title, fitted(Player::html));
          case "svg" -> fitted(Loop::of);
          default ->
              throw new IllegalArgumentException(
                  "an animation is saved as .html or .svg, not as " + file);
        };
    AtomicFile.write(file, out -> out.write(text.getBytes(UTF_8)));
    return file;
  }

  /**
   * Like {@link #save(Path)}.
   *
   * @since 1.3.0
   */
  public Path save(String file) {
    return save(Path.of(file));
  }

  /** Returns what a notebook shows. Not API. */
  @Override
  public Map<String, Object> bundle() {
    return reel.count() == 0
        ? Map.of("text/plain", toString())
        : Map.of("text/html", fitted(Player::html), "text/plain", toString());
  }

  @Override
  public String toString() {
    return "Animation: " + title + ", " + reel.count() + (reel.count() == 1 ? " frame" : " frames");
  }

  private Animation addFrame(Picture picture, String label, String caption) {
    reel.add(
        new Frame(
            Objects.requireNonNull(picture, "picture"),
            label,
            Objects.requireNonNull(caption, "caption")));
    return this;
  }

  /** Writes as many frames as fit. */
  private String fitted(Function<Film, String> writer) {
    int frames = (int) Math.min(MOST_FRAMES, Math.max(2, reel.count()));
    if (frames > 4 * FEWEST_FRAMES) {
      // Where even the fewest frames fill the room, drawing all of them would be wasted.
      String fewest = writer.apply(film(FEWEST_FRAMES));
      if (fewest.getBytes(UTF_8).length > MOST_BYTES) {
        return fewest;
      }
    }
    String text = writer.apply(film(frames));
    while (frames > FEWEST_FRAMES && text.getBytes(UTF_8).length > MOST_BYTES) {
      double share = Math.min(0.8, (double) MOST_BYTES / text.length());
      frames = Math.max(FEWEST_FRAMES, (int) (frames * share));
      text = writer.apply(film(frames));
    }
    return text;
  }

  private Film film(int mostFrames) {
    if (reel.count() == 0) {
      throw new IllegalStateException("the animation '" + title + "' has no frame yet");
    }
    Continuity continuity = new Continuity();
    if (layout != null) {
      continuity.adoptLayout(layout.scene());
    }
    boolean standIn = false;
    List<Shot> shots = new ArrayList<>();
    for (Frame frame : reel.thinnedTo(mostFrames)) {
      Picture picture = frame.picture();
      String digits = "";
      if (picture instanceof Drawing drawing) {
        Pheromone trails = drawing.scene().marks().trails();
        if (trails != null && drawing.scene().graph().vertexCount() <= MOST_VERTICES_WITH_TRAILS) {
          digits = trails.digits();
        }
        standIn |= drawing.scene().graph().isStandIn();
        picture = new Drawing(continuity.next(drawing.scene()));
      }
      shots.add(new Shot(picture.svg(), frame.label(), frame.caption(), digits));
    }
    String note =
        shots.size() < reel.count()
            ? "Thinned to " + shots.size() + " of " + reel.count() + " frames."
            : "";
    return new Film(
        standIn && !title.contains("(stand-in)") ? title + " (stand-in)" : title, note, shots);
  }

  private record Frame(Picture picture, String label, String caption) {}
}
