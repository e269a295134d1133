/** Operating policies, and what comes of following one. */
@NullMarked
package org.thalweg.analysis.policy;

import org.jspecify.annotations.NullMarked;
