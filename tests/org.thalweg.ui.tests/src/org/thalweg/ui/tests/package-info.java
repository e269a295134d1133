/** Tests of the running workbench. */
@NullMarked
package org.thalweg.ui.tests;

import org.jspecify.annotations.NullMarked;
