/** Delimited text and xlsx workbooks, as rows of cells that know where they stand. */
@NullMarked
package org.thalweg.data.sheet;

import org.jspecify.annotations.NullMarked;
