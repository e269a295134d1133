/** What the tests of all areas share. */
@NullMarked
package org.thalweg.tests;

import org.jspecify.annotations.NullMarked;
