package org.chromant.lab;

import java.util.Map;
import java.util.function.DoubleFunction;
import org.chromant.lab.internal.Bundled;
import org.chromant.lab.internal.draw.Panel;

/** A picture of several columns, which has fewer on a phone. It is drawn for a given width. */
record FoldingPicture(DoubleFunction<String> drawer, String description)
    implements Picture, Bundled {
  @Override
  public String svg() {
    return drawer.apply(Panel.PAGE_WIDTH);
  }

  @Override
  public Map<String, Object> bundle() {
    return Map.of(
        "image/svg+xml", svg(), NARROW, drawer.apply(NARROW_WIDTH), "text/plain", description);
  }
}
