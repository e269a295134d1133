/** Comparisons, sensitivities and the running of many solves. */
@NullMarked
package org.thalweg.tests.analysis;

import org.jspecify.annotations.NullMarked;
