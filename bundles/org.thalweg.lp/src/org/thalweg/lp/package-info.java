/** A sparse linear programme and the interface to its solvers. It knows nothing of water. */
@NullMarked
package org.thalweg.lp;

import org.jspecify.annotations.NullMarked;
