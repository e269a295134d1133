/** The views of a run's results. */
@NullMarked
package org.thalweg.ui.results;

import org.jspecify.annotations.NullMarked;
