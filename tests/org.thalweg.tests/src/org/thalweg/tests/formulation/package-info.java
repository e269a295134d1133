/** Small models whose optimum and prices are calculated by hand. */
@NullMarked
package org.thalweg.tests.formulation;

import org.jspecify.annotations.NullMarked;
