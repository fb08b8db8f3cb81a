/** Graphs, colorings and solvers. Start with {@link org.chromant.Chromant}. */
@NullMarked
package org.chromant;

import org.jspecify.annotations.NullMarked;
