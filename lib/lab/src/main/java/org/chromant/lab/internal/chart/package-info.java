/** Turns a Tablesaw figure into Plotly's JSON and into a static picture. Not API. */
@NullMarked
package org.chromant.lab.internal.chart;

import org.jspecify.annotations.NullMarked;
