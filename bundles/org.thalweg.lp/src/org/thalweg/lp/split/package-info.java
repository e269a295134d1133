/** Solves a long programme in pieces, such as its years. */
@NullMarked
package org.thalweg.lp.split;

import org.jspecify.annotations.NullMarked;
