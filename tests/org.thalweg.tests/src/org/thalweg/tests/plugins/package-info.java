/** Plug-ins from outside, and editions that lack a feature. */
@NullMarked
package org.thalweg.tests.plugins;

import org.jspecify.annotations.NullMarked;
