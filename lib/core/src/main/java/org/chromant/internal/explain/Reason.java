package org.chromant.internal.explain;

import java.util.List;

/**
 * An explanation, or the part of one that is about the witness.
 *
 * @param lowerBound the colors that are proved to be needed
 * @param text whole sentences
 * @param witness the names of vertices in the problem's graph
 */
public record Reason(
    int lowerBound, boolean isImpossible, String text, List<String> witness, boolean isMinimal) {}
