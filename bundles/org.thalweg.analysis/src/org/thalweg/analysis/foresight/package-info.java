/** Operating a basin step by step, on a forecast. */
@NullMarked
package org.thalweg.analysis.foresight;

import org.jspecify.annotations.NullMarked;
