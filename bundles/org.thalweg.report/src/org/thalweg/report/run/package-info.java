/** A finished run as plain data, which outlives the model that it came from. */
@NullMarked
package org.thalweg.report.run;

import org.jspecify.annotations.NullMarked;
