/** The two back ends, against each other and against figures from outside. */
@NullMarked
package org.thalweg.tests.solvers;

import org.jspecify.annotations.NullMarked;
