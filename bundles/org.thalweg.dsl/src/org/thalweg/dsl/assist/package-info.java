/** What a text editor offers: completion, hover, the name under the caret and formatting. It needs no display. */
@NullMarked
package org.thalweg.dsl.assist;

import org.jspecify.annotations.NullMarked;
