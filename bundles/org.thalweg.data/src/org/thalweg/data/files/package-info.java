/** Reading users' files in whatever encoding they come, and writing files whole or not at all. */
@NullMarked
package org.thalweg.data.files;

import org.jspecify.annotations.NullMarked;
