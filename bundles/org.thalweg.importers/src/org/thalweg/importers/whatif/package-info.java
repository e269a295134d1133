/** Reads the workbooks of WHAT-IF (Payet-Burin et al. 2019), in the paper's layout and in the newer one. */
@NullMarked
package org.thalweg.importers.whatif;

import org.jspecify.annotations.NullMarked;
