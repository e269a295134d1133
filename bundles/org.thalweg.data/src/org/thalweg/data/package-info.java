/** What every layer shares: places in users' files, problems, and numbers as text. */
@NullMarked
package org.thalweg.data;

import org.jspecify.annotations.NullMarked;
