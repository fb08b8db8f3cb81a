/** The tables that come beside a graph, such as slots and weights. Not API. */
@NullMarked
package org.chromant.internal.io.columns.side;

import org.jspecify.annotations.NullMarked;
