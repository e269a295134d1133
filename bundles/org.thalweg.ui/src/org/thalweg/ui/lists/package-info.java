/** The outline of a model, and its problems. */
@NullMarked
package org.thalweg.ui.lists;

import org.jspecify.annotations.NullMarked;
