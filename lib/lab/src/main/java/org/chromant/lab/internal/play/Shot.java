package org.chromant.lab.internal.play;

/**
 * A frame as it is shown.
 *
 * @param label a slider's position, such as "β = 4"; empty in a plain animation
 * @param trails a digit for each pair of vertices, if the player can show their trails; otherwise
 *     empty
 */
public record Shot(String svg, String label, String caption, String trails) {
  /** Returns the label and the caption as one text. */
  String text() {
    return label.isEmpty() || caption.isEmpty() ? label + caption : label + ". " + caption;
  }
}
