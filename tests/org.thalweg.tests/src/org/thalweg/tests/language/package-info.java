/** From text and data files to a checked case. */
@NullMarked
package org.thalweg.tests.language;

import org.jspecify.annotations.NullMarked;
