package org.chromant.lab.internal.code;

/** A method or a field as bytecode refers to it. The owner is a name such as java/lang/Math. */
record Member(String owner, String name, String descriptor) {
  boolean isMethod() {
    return descriptor.startsWith("(");
  }
}
