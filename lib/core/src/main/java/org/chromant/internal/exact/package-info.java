/** Proofs of how many colors a graph needs. Not public API. */
@NullMarked
package org.chromant.internal.exact;

import org.jspecify.annotations.NullMarked;
