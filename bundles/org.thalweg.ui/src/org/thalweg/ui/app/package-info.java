/** The application: its window, menus, welcome page and wizards. */
@NullMarked
package org.thalweg.ui.app;

import org.jspecify.annotations.NullMarked;
