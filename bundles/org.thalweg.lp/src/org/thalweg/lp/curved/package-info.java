/** Programmes with curves and products in them, solved as a succession of linear ones. */
@NullMarked
package org.thalweg.lp.curved;

import org.jspecify.annotations.NullMarked;
