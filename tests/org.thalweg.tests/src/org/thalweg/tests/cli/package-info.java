/** The contract of the command line. */
@NullMarked
package org.thalweg.tests.cli;

import org.jspecify.annotations.NullMarked;
