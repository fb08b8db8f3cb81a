/** Reads graphs and writes colorings. Start with {@link org.chromant.io.Graphs}. */
@NullMarked
package org.chromant.io;

import org.jspecify.annotations.NullMarked;
