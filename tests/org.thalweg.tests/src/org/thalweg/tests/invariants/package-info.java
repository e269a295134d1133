/** What must hold in every basin, tried on seeded random ones. */
@NullMarked
package org.thalweg.tests.invariants;

import org.jspecify.annotations.NullMarked;
