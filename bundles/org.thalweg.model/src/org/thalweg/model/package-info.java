/** What the metamodel declares about kinds, properties and results, and where parts of a model were written. */
@NullMarked
package org.thalweg.model;

import org.jspecify.annotations.NullMarked;
