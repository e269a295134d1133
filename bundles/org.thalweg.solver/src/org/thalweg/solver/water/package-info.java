/** Rivers, stores, aquifers, transfers and users. */
@NullMarked
package org.thalweg.solver.water;

import org.jspecify.annotations.NullMarked;
