/** Knows a user's solver by its compiled code and the values that it uses. Not API. */
@NullMarked
package org.chromant.lab.internal.code;

import org.jspecify.annotations.NullMarked;
