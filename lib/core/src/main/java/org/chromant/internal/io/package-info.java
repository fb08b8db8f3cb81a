/** Parsers and writers. Not part of the public API: any release may change them. */
@NullMarked
package org.chromant.internal.io;

import org.jspecify.annotations.NullMarked;
