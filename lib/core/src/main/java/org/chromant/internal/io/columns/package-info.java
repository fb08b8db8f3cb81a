/** What a table's columns mean, for the readers of every kind of table. Not API. */
@NullMarked
package org.chromant.internal.io.columns;

import org.jspecify.annotations.NullMarked;
