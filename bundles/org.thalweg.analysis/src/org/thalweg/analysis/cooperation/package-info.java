/** Regions that decide each for itself, and weights on regions and sectors. */
@NullMarked
package org.thalweg.analysis.cooperation;

import org.jspecify.annotations.NullMarked;
