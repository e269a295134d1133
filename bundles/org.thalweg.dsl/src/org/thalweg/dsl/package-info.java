/** Reads `.basin` text into a model, and writes values as text. */
@NullMarked
package org.thalweg.dsl;

import org.jspecify.annotations.NullMarked;
