package org.chromant.lab.internal;

import java.util.Map;

/** A value that offers a notebook several forms of itself, of which the viewer shows one. */
public interface Bundled {
  /** The type of the picture that the exported site shows on a phone. Other viewers ignore it. */
  String NARROW = "image/vnd.chromant.narrow";

  int NARROW_WIDTH = 380;

  /** Returns each form under its MIME type. All of the user's text in them is escaped. */
  Map<String, Object> bundle();
}
