/** Objectives and Pareto fronts. */
@NullMarked
package org.thalweg.tests.pareto;

import org.jspecify.annotations.NullMarked;
