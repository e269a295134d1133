/** The generated parser, and the token source that it expects beside it. */
@NullMarked
package org.thalweg.dsl.syntax.parser.antlr;

import org.jspecify.annotations.NullMarked;
