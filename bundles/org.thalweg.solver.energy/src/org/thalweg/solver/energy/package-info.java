/** Power markets, plants and lines. */
@NullMarked
package org.thalweg.solver.energy;

import org.jspecify.annotations.NullMarked;
