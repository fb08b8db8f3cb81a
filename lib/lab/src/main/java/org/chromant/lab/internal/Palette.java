package org.chromant.lab.internal;

import java.awt.Color;
import java.util.List;
import java.util.Locale;

/** Colors that read on white and on near-black, since a saved picture cannot know its theme. */
public final class Palette {
  /** Text and outlines: a contrast of about 4.3 on both of JupyterLab's backgrounds. */
  public static final String INK = "#767b83";

  public static final String GRID = "rgba(128,134,143,0.22)";
  public static final String ALARM = "#e8384f";

  /** A network lies on white, so these need not suit a dark theme. */
  public static final String PAPER = "#ffffff";

  public static final String DARK = "#16181d";
  public static final String FAINT = "#a3a8b0";
  public static final String LINE = "#566070";
  public static final String BARE_DOT = "#7f8ea3";

  public static final String FONT = "system-ui, 'Segoe UI', Helvetica, Arial, sans-serif";

  /** Okabe and Ito's colorblind-safe set, without its black. */
  private static final List<String> SAFE =
      List.of("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#f0e442");

  /** Yellow is too faint for a line on white, so charts take gray in its place. */
  private static final String LAST_SERIES = "#8a8f98";

  private static final int[] VIRIDIS = {
    0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
  };

  private Palette() {}

  /** Tells whether this many classes can be told apart by color alone. */
  public static boolean suffices(int classes) {
    return classes <= SAFE.size();
  }

  /** Returns a class's color. Past the safe set, hues follow the golden angle. */
  public static String ofClass(int index) {
    if (index < SAFE.size()) {
      return SAFE.get(index);
    }
    float hue = (float) (index * 0.381966 % 1);
    return hex(Color.HSBtoRGB(hue, 0.3f + 0.17f * (index % 3), 0.92f - 0.13f * (index % 3)));
  }

  public static String ofSeries(int index) {
    return index == SAFE.size() - 1 ? LAST_SERIES : ofClass(index);
  }

  /** Returns black or white, whichever reads better on a fill of the form #rrggbb. */
  public static String textOn(String fill) {
    int rgb = Integer.parseInt(fill.substring(1), 16);
    double luma = 0.299 * (rgb >> 16) + 0.587 * ((rgb >> 8) & 255) + 0.114 * (rgb & 255);
    return luma > 125 ? DARK : PAPER;
  }

  /** Returns a quarter of a color of the form #rrggbb, on white. */
  public static String tint(String fill) {
    return hex(0xc0c0c0 + ((Integer.parseInt(fill.substring(1), 16) >> 2) & 0x3f3f3f));
  }

  /** Returns the Viridis color of a share from 0 to 1, as 0xrrggbb. */
  public static int heat(double share) {
    // More shades than the eye can tell apart would only make pictures larger.
    double at = Math.rint(64 * Math.max(0, Math.min(1, share))) / 64 * (VIRIDIS.length - 1);
    int low = Math.min((int) at, VIRIDIS.length - 2);
    int rgb = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = (VIRIDIS[low] >> shift) & 255;
      int to = (VIRIDIS[low + 1] >> shift) & 255;
      rgb |= (int) Math.round(from + (to - from) * (at - low)) << shift;
    }
    return rgb;
  }

  public static String hex(int rgb) {
    return String.format(Locale.ROOT, "#%06x", rgb & 0xffffff);
  }
}
