/** Which bundle may depend on which. */
@NullMarked
package org.thalweg.tests.architecture;

import org.jspecify.annotations.NullMarked;
