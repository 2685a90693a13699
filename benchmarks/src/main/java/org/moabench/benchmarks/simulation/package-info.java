/** Measures how close simulated cores come to real ones. */
@NullMarked
package org.moabench.benchmarks.simulation;

import org.jspecify.annotations.NullMarked;
