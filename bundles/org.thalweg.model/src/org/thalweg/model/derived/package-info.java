/** Facts that follow from several parts of a model, which validation and the solver must read alike. */
@NullMarked
package org.thalweg.model.derived;

import org.jspecify.annotations.NullMarked;
