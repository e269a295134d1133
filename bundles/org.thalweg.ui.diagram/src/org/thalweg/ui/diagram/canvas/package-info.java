/** The drawing surface, and what the mouse does on it. */
@NullMarked
package org.thalweg.ui.diagram.canvas;

import org.jspecify.annotations.NullMarked;
