package org.chromant.lab;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.chromant.lab.internal.Bundled;
import org.chromant.lab.internal.CellPicture;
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
    Map<String, Object> forms = new HashMap<>(CellPicture.bundle(svg(), description));
    forms.put(NARROW, drawer.apply(NARROW_WIDTH));
    return forms;
  }
}
