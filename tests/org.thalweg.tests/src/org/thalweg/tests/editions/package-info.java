/** Descriptions of editions, and the manual as Help reads it. */
@NullMarked
package org.thalweg.tests.editions;

import org.jspecify.annotations.NullMarked;
