/** Finds the smallest reason for a lower bound, and puts it in words. */
@NullMarked
package org.chromant.internal.explain;

import org.jspecify.annotations.NullMarked;
