/** HiGHS, bound through its C interface. */
@NullMarked
package org.thalweg.lp.highs;

import org.jspecify.annotations.NullMarked;
