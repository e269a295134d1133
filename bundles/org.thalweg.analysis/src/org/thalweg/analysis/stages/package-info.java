/** The one programme cut into a small one for each step, with states for whatever links them. */
@NullMarked
package org.thalweg.analysis.stages;

import org.jspecify.annotations.NullMarked;
