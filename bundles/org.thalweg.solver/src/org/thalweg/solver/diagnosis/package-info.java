/** Why a model has no optimum, in its own terms. */
@NullMarked
package org.thalweg.solver.diagnosis;

import org.jspecify.annotations.NullMarked;
