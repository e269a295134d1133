/** The planning studies: their forms, and the window that shows what they find. */
@NullMarked
package org.thalweg.ui.results.studies;

import org.jspecify.annotations.NullMarked;
