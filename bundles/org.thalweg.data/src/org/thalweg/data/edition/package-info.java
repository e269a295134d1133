/** What sets a client's edition apart, and the file that describes it. */
@NullMarked
package org.thalweg.data.edition;

import org.jspecify.annotations.NullMarked;
