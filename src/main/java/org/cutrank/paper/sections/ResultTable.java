package org.cutrank.paper.sections;

import org.cutrank.support.document.Table;
import org.cutrank.support.figure.Drawing;
import org.jspecify.annotations.Nullable;

/** A table, perhaps with a figure, under the name of its files. The sentence says what it shows. */
public record ResultTable(
    String name, Table<?> table, String sentence, @Nullable Drawing drawing) {}
