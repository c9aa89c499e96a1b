package org.cutrank.paper.sections;

import org.cutrank.support.document.Table;
import org.cutrank.support.figure.Drawing;
import org.jspecify.annotations.Nullable;

/**
 * One result: a table, with a figure where it has one.
 *
 * @param name that of its files
 * @param sentence what it shows
 */
public record ResultTable(
    String name, Table<?> table, String sentence, @Nullable Drawing drawing) {}
