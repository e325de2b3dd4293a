/** Reads the tables that users bring as rows of cells, however they were saved. */
@NullMarked
package org.episweep.analysis.table.read;

import org.jspecify.annotations.NullMarked;
