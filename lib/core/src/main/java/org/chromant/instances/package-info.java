/** Benchmark graphs by name, and seeded generators. */
@NullMarked
package org.chromant.instances;

import org.jspecify.annotations.NullMarked;
