/** Readers of delimited text with any vertex names: edge lists, adjacency lists and matrices. */
@NullMarked
package org.cutrank.source.file.list;

import org.jspecify.annotations.NullMarked;
