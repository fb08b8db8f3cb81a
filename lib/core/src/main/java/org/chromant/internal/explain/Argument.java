package org.chromant.internal.explain;

import org.chromant.internal.explain.WitnessSearch.Witness;

/** A witness, and the sentences that say why it cannot be colored. */
record Argument(Witness witness, String text) {}
