/** The parts of {@code benchmark speed}. None is a test, since none may be timed. */
@NullMarked
package org.thalweg.tests.speed;

import org.jspecify.annotations.NullMarked;
