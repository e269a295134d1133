/** What the Sirius viewpoint calls at run time. Nothing here needs a class of Sirius to compile. */
@NullMarked
package org.thalweg.design;

import org.jspecify.annotations.NullMarked;
