/** The commands. They wire the other packages together; nothing depends on them. */
@NullMarked
package org.cutrank.cli;

import org.jspecify.annotations.NullMarked;
