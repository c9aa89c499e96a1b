/** Times per run as data, and the files that hold them: result folders, CSV and JMH's own. */
@NullMarked
package org.cutrank.timing;

import org.jspecify.annotations.NullMarked;
