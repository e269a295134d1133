/** Processes that turn one commodity into another. */
@NullMarked
package org.thalweg.solver.industry;

import org.jspecify.annotations.NullMarked;
