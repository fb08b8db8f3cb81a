/** Pictures of graphs. Not API. */
@NullMarked
package org.chromant.lab.internal.draw;

import org.jspecify.annotations.NullMarked;
