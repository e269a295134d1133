/** Results and models in the forms that people read. */
@NullMarked
package org.thalweg.report;

import org.jspecify.annotations.NullMarked;
