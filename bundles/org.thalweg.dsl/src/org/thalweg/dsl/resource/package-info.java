/** Models as EMF resources, for other modelling tools. */
@NullMarked
package org.thalweg.dsl.resource;

import org.jspecify.annotations.NullMarked;
