/** Who gains and what changes between scenarios. */
@NullMarked
package org.thalweg.analysis.compare;

import org.jspecify.annotations.NullMarked;
