/** Tables of edges, of neighbors, and matrices. Not API. */
@NullMarked
package org.chromant.internal.io.columns.edges;

import org.jspecify.annotations.NullMarked;
