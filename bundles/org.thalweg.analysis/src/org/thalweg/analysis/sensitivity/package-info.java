/** How an answer moves with the inputs. */
@NullMarked
package org.thalweg.analysis.sensitivity;

import org.jspecify.annotations.NullMarked;
