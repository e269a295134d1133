/** The solutions in which no objective can gain unless another loses. */
@NullMarked
package org.thalweg.analysis.pareto;

import org.jspecify.annotations.NullMarked;
