/** The runner, ensembles and Spark. */
@NullMarked
package org.thalweg.tests.batches;

import org.jspecify.annotations.NullMarked;
