/** Solving a programme a piece at a time, and taking stock of what the pieces come to. */
@NullMarked
package org.thalweg.analysis.pieces;

import org.jspecify.annotations.NullMarked;
