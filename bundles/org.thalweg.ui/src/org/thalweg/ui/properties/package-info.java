/** The property sheet, which follows from the metamodel. */
@NullMarked
package org.thalweg.ui.properties;

import org.jspecify.annotations.NullMarked;
