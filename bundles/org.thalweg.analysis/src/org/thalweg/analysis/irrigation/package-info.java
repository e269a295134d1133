/** Irrigation beside hydropower: optimised together with it, or mandatory (Gonzalez et al. 2020). */
@NullMarked
package org.thalweg.analysis.irrigation;

import org.jspecify.annotations.NullMarked;
