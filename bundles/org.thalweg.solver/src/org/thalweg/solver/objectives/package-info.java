/** Objectives beyond money, and solves that weigh, rank or limit them. */
@NullMarked
package org.thalweg.solver.objectives;

import org.jspecify.annotations.NullMarked;
