/** One model over many hydrologies and draws, and the spread of its results. */
@NullMarked
package org.thalweg.analysis.ensemble;

import org.jspecify.annotations.NullMarked;
