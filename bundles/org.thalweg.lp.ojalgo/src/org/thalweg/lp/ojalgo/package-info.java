/** The embedded solver, which runs wherever Java does. */
@NullMarked
package org.thalweg.lp.ojalgo;

import org.jspecify.annotations.NullMarked;
