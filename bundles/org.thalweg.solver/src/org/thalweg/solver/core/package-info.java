/** What every sector builds with: columns, rows, balances, the objective's ledger and reports. All in SI units. */
@NullMarked
package org.thalweg.solver.core;

import org.jspecify.annotations.NullMarked;
