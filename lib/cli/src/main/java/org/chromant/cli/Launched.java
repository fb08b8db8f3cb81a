package org.chromant.cli;

import java.io.FileDescriptor;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;

/**
 * The entry that the launcher script uses. No flag silences the JVM's warning about the Vector API,
 * so the script starts the JVM with a filter on standard error and passes the real one as another
 * descriptor. Taking it back keeps progress lines prompt, and in order with standard output.
 */
final class Launched {
  private Launched() {}

  public static void main(String[] args) {
    try {
      Field descriptor = FileDescriptor.class.getDeclaredField("fd");
      descriptor.setAccessible(true);
      descriptor.setInt(FileDescriptor.err, Integer.getInteger("chromant.stderr", 2));
    } catch (ReflectiveOperationException | InaccessibleObjectException ignored) {
      // Messages still arrive, a line at a time, through the filter.
    }
    Main.main(args);
  }
}
