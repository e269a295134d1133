/** Maps to draw a basin on, in longitude and latitude. */
@NullMarked
package org.thalweg.data.geo;

import org.jspecify.annotations.NullMarked;
