/** Reads MATPOWER's case files, as a DC optimal power flow of one hour. */
@NullMarked
package org.thalweg.importers.matpower;

import org.jspecify.annotations.NullMarked;
