/** Why a price is what it is. */
@NullMarked
package org.thalweg.solver.explain;

import org.jspecify.annotations.NullMarked;
