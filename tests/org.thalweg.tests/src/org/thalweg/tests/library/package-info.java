/** The API, and its use from another build. */
@NullMarked
package org.thalweg.tests.library;

import org.jspecify.annotations.NullMarked;
