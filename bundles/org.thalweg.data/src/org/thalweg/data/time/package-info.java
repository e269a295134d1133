/** Calendars, and values that vary in time. */
@NullMarked
package org.thalweg.data.time;

import org.jspecify.annotations.NullMarked;
