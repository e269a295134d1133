/** A model while it is open: its text and layout, one undo stack, its analysis and its runs. */
@NullMarked
package org.thalweg.ui.open;

import org.jspecify.annotations.NullMarked;
