/** The models whose answers define the product. */
@NullMarked
package org.thalweg.tests.acceptance;

import org.jspecify.annotations.NullMarked;
