package org.chromant.lab.internal;

import java.util.Map;
import java.util.UUID;

/** Shows a picture in a cell that has no value to show it by, such as one about to fail. */
public final class CellPicture {
  private CellPicture() {}

  /** Adds the picture to the running cell. Outside a notebook it does nothing. */
  public static void show(String svg, String description) {
    Map<String, Object> bundle = Map.of("image/svg+xml", svg, "text/plain", description);
    KernelBridge.find()
        .ifPresent(kernel -> kernel.publish(UUID.randomUUID().toString(), bundle, false));
  }
}
