/** Assembles installable products from the built one, with no further build. */
@NullMarked
package org.thalweg.edition;

import org.jspecify.annotations.NullMarked;
