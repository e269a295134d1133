/** Finds what the plug-ins declare, on a class path and under OSGi alike. No plug-in may use it. */
@NullMarked
package org.thalweg.extension.registry;

import org.jspecify.annotations.NullMarked;
