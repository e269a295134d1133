/** The model's text, as an editor beside its diagram. */
@NullMarked
package org.thalweg.ui.text;

import org.jspecify.annotations.NullMarked;
