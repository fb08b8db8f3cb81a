/** The {@code chromant} command. Its flags are stable; its classes are not an API. */
@NullMarked
package org.chromant.cli;

import org.jspecify.annotations.NullMarked;
