/** Thalweg as a library: load a model, change it, solve it and read the results. Start at {@link org.thalweg.api.BasinModel}. */
@NullMarked
package org.thalweg.api;

import org.jspecify.annotations.NullMarked;
