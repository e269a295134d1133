/** Why a model has no optimum, and why a price is what it is. Every model here is synthetic. */
@NullMarked
package org.thalweg.tests.reasons;

import org.jspecify.annotations.NullMarked;
