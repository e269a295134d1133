/** From a case to its optimum. */
@NullMarked
package org.thalweg.solver;

import org.jspecify.annotations.NullMarked;
