/**
 * All that a plug-in compiles against. It implements {@link Formulation}, {@link Rule}, {@link Importer},
 * {@link Optimiser} or {@link ReportSection}, in a class whose constructor takes nothing. Thalweg implements the other
 * interfaces, and may add to them. Every number is in SI units.
 */
@NullMarked
package org.thalweg.extension;

import org.jspecify.annotations.NullMarked;
