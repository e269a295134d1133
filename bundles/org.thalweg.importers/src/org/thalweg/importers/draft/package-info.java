/** Models as text in the making, and scenarios as the differences between them. */
@NullMarked
package org.thalweg.importers.draft;

import org.jspecify.annotations.NullMarked;
