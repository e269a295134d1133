/** Recomputes every balance from the results and the model, apart from the programme's rows. */
@NullMarked
package org.thalweg.solver.audit;

import org.jspecify.annotations.NullMarked;
