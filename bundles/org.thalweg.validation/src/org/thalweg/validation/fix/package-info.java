/** Edits that mend a problem, where the mend is obvious. */
@NullMarked
package org.thalweg.validation.fix;

import org.jspecify.annotations.NullMarked;
