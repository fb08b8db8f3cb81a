/** Tables of who sits which exam. Not API. */
@NullMarked
package org.chromant.internal.io.columns.enrollments;

import org.jspecify.annotations.NullMarked;
