/** Operating under uncertainty. */
@NullMarked
package org.thalweg.tests.policies;

import org.jspecify.annotations.NullMarked;
