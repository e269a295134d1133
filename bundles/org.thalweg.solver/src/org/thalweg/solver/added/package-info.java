/** The kinds and solvers that plug-ins add, fitted to the interfaces within. */
@NullMarked
package org.thalweg.solver.added;

import org.jspecify.annotations.NullMarked;
