/** Runs the members of a batch, on threads or a cluster, with the same answers either way. */
@NullMarked
package org.thalweg.analysis.runner;

import org.jspecify.annotations.NullMarked;
