/** What later releases must keep. */
@NullMarked
package org.thalweg.tests.promises;

import org.jspecify.annotations.NullMarked;
