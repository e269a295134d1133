/** Completion, hover, names under the caret and formatting. */
@NullMarked
package org.thalweg.tests.assist;

import org.jspecify.annotations.NullMarked;
