/** The Xtext parser, which knows the language's shape and none of its words. */
@NullMarked
package org.thalweg.dsl.syntax;

import org.jspecify.annotations.NullMarked;
