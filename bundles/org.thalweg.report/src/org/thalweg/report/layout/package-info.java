/** Where things lie on a diagram: stored positions, and automatic ones for the rest. */
@NullMarked
package org.thalweg.report.layout;

import org.jspecify.annotations.NullMarked;
