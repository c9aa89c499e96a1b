/** The paper's claims as ranges for measured quantities, and the rule that gives verdicts. */
@NullMarked
package org.cutrank.paper.claims;

import org.jspecify.annotations.NullMarked;
