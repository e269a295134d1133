/** What the text of a cell means, in the many ways that people write numbers and dates. */
@NullMarked
package org.thalweg.data.cells;

import org.jspecify.annotations.NullMarked;
