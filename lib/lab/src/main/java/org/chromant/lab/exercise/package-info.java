/**
 * The checks that mark the course's exercises. Start at {@link org.chromant.lab.exercise.Check}.
 */
@NullMarked
package org.chromant.lab.exercise;

import org.jspecify.annotations.NullMarked;
