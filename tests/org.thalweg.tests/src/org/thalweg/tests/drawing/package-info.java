/** Tests of networks, layouts, saved runs and drawings. */
@NullMarked
package org.thalweg.tests.drawing;

import org.jspecify.annotations.NullMarked;
