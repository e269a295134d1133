/** Draws diagrams through a pen, so that the screen, SVG and PNG show the same picture. */
@NullMarked
package org.thalweg.report.drawing;

import org.jspecify.annotations.NullMarked;
