/** The kernel bridge and markup helpers. Not API: any release may change them. */
@NullMarked
package org.chromant.lab.internal;

import org.jspecify.annotations.NullMarked;
