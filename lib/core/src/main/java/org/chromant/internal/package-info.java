/** Not for use outside Chromant: everything under this package may change in any release. */
@NullMarked
package org.chromant.internal;

import org.jspecify.annotations.NullMarked;
