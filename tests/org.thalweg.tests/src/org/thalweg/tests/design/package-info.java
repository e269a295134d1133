/** The EMF resource and the Sirius viewpoint. */
@NullMarked
package org.thalweg.tests.design;

import org.jspecify.annotations.NullMarked;
