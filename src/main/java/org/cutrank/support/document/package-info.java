/** Tables and documents, which render as text, JSON, HTML and files. */
@NullMarked
package org.cutrank.support.document;

import org.jspecify.annotations.NullMarked;
