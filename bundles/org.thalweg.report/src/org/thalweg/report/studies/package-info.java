/** Runs, comparisons and sensitivities as presentations. */
@NullMarked
package org.thalweg.report.studies;

import org.jspecify.annotations.NullMarked;
