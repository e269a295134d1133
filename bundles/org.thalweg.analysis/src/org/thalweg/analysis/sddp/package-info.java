/** Stochastic dual dynamic programming (Pereira and Pinto 1991). */
@NullMarked
package org.thalweg.analysis.sddp;

import org.jspecify.annotations.NullMarked;
