/** Users' files as they come, the limits on them, and what is written. All data made here is synthetic. */
@NullMarked
package org.thalweg.tests.files;

import org.jspecify.annotations.NullMarked;
