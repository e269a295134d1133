/** Projects: their costs, and the choice among them. */
@NullMarked
package org.thalweg.solver.planning;

import org.jspecify.annotations.NullMarked;
