/** Apache Spark as a cluster for the runner. */
@NullMarked
package org.thalweg.spark;

import org.jspecify.annotations.NullMarked;
