/** The tables, figures and claims of each section of the paper. */
@NullMarked
package org.cutrank.paper.sections;

import org.jspecify.annotations.NullMarked;
