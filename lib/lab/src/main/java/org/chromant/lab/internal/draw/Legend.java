package org.chromant.lab.internal.draw;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.chromant.lab.internal.Palette;
import org.chromant.lab.internal.Svg;

/** The key under a drawing: its colors, or the three sets of a class that is being built. */
final class Legend {
  private static final int LONGEST_NAME = 16;
  private static final int MOST_COLORS = 100;

  private Legend() {}

  /** Adds the key below a picture. */
  static Panel below(Scene scene, Panel picture, double room) {
    return below(entries(scene), picture, room);
  }

  /** A network's key also says what its outlined dots are. */
  static Panel belowNetwork(Scene scene, Panel picture, double room) {
    Map<String, Look> entries = entries(scene);
    if (scene.marks().clique().stream().anyMatch(v -> !scene.isFaded(v))) {
      entries.put(clique(scene), Look.filled(Palette.PAPER).outlined(Palette.DARK, 1.8));
    }
    return below(entries, picture, room);
  }

  static String clique(Scene scene) {
    return "a clique of " + scene.marks().clique().size();
  }

  private static Panel below(Map<String, Look> entries, Panel picture, double room) {
    Svg svg = picture.svg();
    double x = 4;
    double y = picture.height() + 12;
    double widest = picture.width();
    for (var entry : entries.entrySet()) {
      double advance = 28 + Svg.widthOf(entry.getKey());
      if (x + advance > room) {
        x = 4;
        y += 20;
      }
      Overlay.pill(svg, new double[] {x + 7, y}, 6, 6, entry.getValue().paint());
      svg.text(x + 18, y, "start", entry.getKey());
      x += advance;
      widest = Math.max(widest, x);
    }
    return new Panel(svg, widest, entries.isEmpty() ? picture.height() : y + 12, picture.points());
  }

  private static Map<String, Look> entries(Scene scene) {
    Map<String, Look> entries = new LinkedHashMap<>();
    int open = scene.marks().openClass();
    if (open >= 0) {
      entries.put("class", Look.filled(Palette.ofClass(open)));
      entries.put("W: may join", Look.candidate(Palette.ofClass(open)));
      entries.put("B: blocked", Look.BLOCKED);
    }
    if (scene.viewpoint().length > 0) {
      entries.remove("W: may join");
      entries.put("weak trail", Look.filled(Pheromone.SHADES.get(1)));
      entries.put("strong trail", Look.filled(Pheromone.SHADES.get(Pheromone.SHADES.size() - 1)));
      if (open < 0) {
        entries.put("neighbor: no trail", Look.NEIGHBOR);
      }
    }
    if (!entries.isEmpty()) {
      return entries;
    }
    int[] palette = scene.palette();
    for (int color : Arrays.copyOf(palette, Math.min(palette.length, MOST_COLORS))) {
      String mark = scene.mark(color);
      String name = scene.colorName(color);
      entries.put(
          (entries.isEmpty() ? "color " : "")
              + (mark.equals(name) ? mark : mark + ": " + Svg.shorten(name, LONGEST_NAME)),
          Look.filled(Palette.ofClass(color)));
    }
    if (palette.length > MOST_COLORS) {
      entries.put("and " + (palette.length - MOST_COLORS) + " more", Look.BLANK);
    }
    return entries;
  }
}
