/** Charts, drawings and tables of graphs and runs, and their display in a notebook. */
@NullMarked
package org.chromant.lab;

import org.jspecify.annotations.NullMarked;
