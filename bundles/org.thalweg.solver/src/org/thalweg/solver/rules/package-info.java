/** Linear limits that a user writes over the results of any elements. */
@NullMarked
package org.thalweg.solver.rules;

import org.jspecify.annotations.NullMarked;
