/** Imported models against the optima of the tools that they come from. */
@NullMarked
package org.thalweg.tests.importers;

import org.jspecify.annotations.NullMarked;
