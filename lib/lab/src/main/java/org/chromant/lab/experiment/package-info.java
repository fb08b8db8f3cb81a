/**
 * Runs graphs × solvers × parameter values × seeds, stores each run, and compares the solvers.
 * Start from {@link org.chromant.lab.experiment.Experiment}.
 */
@NullMarked
package org.chromant.lab.experiment;

import org.jspecify.annotations.NullMarked;
