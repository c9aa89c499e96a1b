/** The whole job, from sampling to the report, in the sizes that the presets name. */
@NullMarked
package org.cutrank.study;

import org.jspecify.annotations.NullMarked;
