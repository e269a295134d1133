/** What a run found, by element and step, in users' units. */
@NullMarked
package org.thalweg.solver.results;

import org.jspecify.annotations.NullMarked;
