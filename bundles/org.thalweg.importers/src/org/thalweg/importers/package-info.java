/** Other tools' formats, written as ordinary models. */
@NullMarked
package org.thalweg.importers;

import org.jspecify.annotations.NullMarked;
