package org.chromant.cli;

import java.util.List;
import java.util.stream.Collectors;

/** Lists vertex names for a person, so that a name with a comma does not read as two. */
final class NameList {
  private NameList() {}

  static String of(List<?> names) {
    return names.stream().map(name -> item(name.toString())).collect(Collectors.joining(", "));
  }

  static String item(String name) {
    return name.contains(",") ? '"' + name + '"' : name;
  }
}
