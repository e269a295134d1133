/** The diagram editor, with its palette, its overview and its commands. */
@NullMarked
package org.thalweg.ui.diagram;

import org.jspecify.annotations.NullMarked;
