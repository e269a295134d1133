/** The rules of consistency, waivers, quick fixes and their commands. Every model here is synthetic. */
@NullMarked
package org.thalweg.tests.validation;

import org.jspecify.annotations.NullMarked;
