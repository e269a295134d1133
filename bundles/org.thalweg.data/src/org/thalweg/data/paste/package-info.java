/** Cells copied from a spreadsheet. */
@NullMarked
package org.thalweg.data.paste;

import org.jspecify.annotations.NullMarked;
