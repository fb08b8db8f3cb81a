/**
 * The ant algorithms of Salari and Eshghi, "An ACO Algorithm for the Graph Coloring Problem".
 * Numbers in parentheses are that paper's equations. {@link org.chromant.ant.Antcol} and {@link
 * org.chromant.ant.Mmgc} are two settings of one {@link org.chromant.ant.Colony}, and each rule
 * that tells them apart is a small type that can be called alone or replaced by a lambda.
 */
@NullMarked
package org.chromant.ant;

import org.jspecify.annotations.NullMarked;
