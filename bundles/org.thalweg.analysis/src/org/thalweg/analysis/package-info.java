/** What the analyses share: running many solves. */
@NullMarked
package org.thalweg.analysis;

import org.jspecify.annotations.NullMarked;
