package org.chromant.lab.internal.code;

/** Code whose results may depend on something that its digest cannot cover. */
@SuppressWarnings("serial") // Never serialized.
public final class UnknowableCode extends RuntimeException {
  UnknowableCode(String reason) {
    super(reason);
  }
}
