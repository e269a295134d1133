/** The manual in a window of the workbench, which needs no browser. */
@NullMarked
package org.thalweg.ui.help;

import org.jspecify.annotations.NullMarked;
