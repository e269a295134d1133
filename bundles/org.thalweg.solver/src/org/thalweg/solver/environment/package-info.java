/** Environmental flows. */
@NullMarked
package org.thalweg.solver.environment;

import org.jspecify.annotations.NullMarked;
