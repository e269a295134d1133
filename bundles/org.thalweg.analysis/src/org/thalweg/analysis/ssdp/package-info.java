/** Sampling stochastic dynamic programming (Kelman et al. 1990), as Gonzalez et al. (2020) use it. */
@NullMarked
package org.thalweg.analysis.ssdp;

import org.jspecify.annotations.NullMarked;
