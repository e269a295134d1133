/** Units, checked by dimension. Values are computed in SI units and one unit of money. */
@NullMarked
package org.thalweg.data.units;

import org.jspecify.annotations.NullMarked;
