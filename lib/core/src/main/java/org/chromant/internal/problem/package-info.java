/** Coloring under constraints. Not public API. */
@NullMarked
package org.chromant.internal.problem;

import org.jspecify.annotations.NullMarked;
