package org.chromant.lab.internal;

import java.util.Map;
import java.util.UUID;

/** A picture as the output of a cell. */
public final class CellPicture {
  private CellPicture() {}

  /** Returns its forms. Jupyter shows no SVG in a notebook that it does not trust, but an image. */
  public static Map<String, Object> bundle(String svg, String description) {
    return Map.of(
        "image/svg+xml", svg, "text/html", Html.image(svg, description), "text/plain", description);
  }

  /**
   * Adds the picture to a running cell that has no value to show it by, such as one about to fail.
   * Outside a notebook it does nothing.
   */
  public static void show(String svg, String description) {
    Map<String, Object> bundle = bundle(svg, description);
    KernelBridge.find()
        .ifPresent(kernel -> kernel.publish(UUID.randomUUID().toString(), bundle, false));
  }
}
