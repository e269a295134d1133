/** Writes the viewpoint and its images from the metamodel, as a step of the build. */
@NullMarked
package org.thalweg.design.build;

import org.jspecify.annotations.NullMarked;
