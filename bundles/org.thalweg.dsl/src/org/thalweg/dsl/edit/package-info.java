/** Changes to a model, made as the smallest edits of its text. */
@NullMarked
package org.thalweg.dsl.edit;

import org.jspecify.annotations.NullMarked;
