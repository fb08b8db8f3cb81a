/**
 * Places for the vertices of a graph. The layouts use only arithmetic that gives the same bits on
 * every machine, so a picture can be made again exactly. Not API.
 */
@NullMarked
package org.chromant.lab.internal.layout;

import org.jspecify.annotations.NullMarked;
