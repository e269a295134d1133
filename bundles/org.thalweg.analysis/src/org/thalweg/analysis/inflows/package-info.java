/** What is uncertain in a model, and the courses that it may take. */
@NullMarked
package org.thalweg.analysis.inflows;

import org.jspecify.annotations.NullMarked;
