/** What the parts of the window are built from. */
@NullMarked
package org.thalweg.ui.parts;

import org.jspecify.annotations.NullMarked;
