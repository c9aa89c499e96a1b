/** The measurements that the paper's results need beyond a study's cuts, and their files. */
@NullMarked
package org.cutrank.paper.experiments;

import org.jspecify.annotations.NullMarked;
