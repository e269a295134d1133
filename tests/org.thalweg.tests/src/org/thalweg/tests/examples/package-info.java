/** The examples and the docs that a newcomer meets first. */
@NullMarked
package org.thalweg.tests.examples;

import org.jspecify.annotations.NullMarked;
