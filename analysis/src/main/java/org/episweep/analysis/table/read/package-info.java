/** Reads the tables that users bring, however they were saved. */
@NullMarked
package org.episweep.analysis.table.read;

import org.jspecify.annotations.NullMarked;
