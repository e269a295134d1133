/** A Pareto front in words, tables and figures. */
@NullMarked
package org.thalweg.report.pareto;

import org.jspecify.annotations.NullMarked;
