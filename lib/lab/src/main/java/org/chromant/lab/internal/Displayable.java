package org.chromant.lab.internal;

/** A value that shows itself in a notebook. Its {@code toString()} is the plain-text form. */
public interface Displayable {
  /** Returns HTML in which all of the user's text is escaped. */
  String html();
}
