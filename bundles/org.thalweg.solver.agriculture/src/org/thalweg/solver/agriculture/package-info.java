/** Farm zones, crop markets and trade. */
@NullMarked
package org.thalweg.solver.agriculture;

import org.jspecify.annotations.NullMarked;
