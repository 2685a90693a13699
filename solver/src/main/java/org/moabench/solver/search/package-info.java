/**
 * The paper's Algorithms 1 and 3, which are both {@code SearchLoop}.
 *
 * <p>Algorithm 1 is that loop under an {@code OwnBound}, run by the variant {@code Standard}.
 * Algorithm 3 is the same loop under the {@code TruncatingBound} of {@code parallel}. {@code Nwmoa}
 * and {@code Ltmoa} each choose an open list from {@code open} and dominance sets from {@code
 * dominance}; {@code labels} stores the paths. {@code PackedSearchLoop} is the loop's twin for
 * SIMD.
 */
@NullMarked
package org.moabench.solver.search;

import org.jspecify.annotations.NullMarked;
