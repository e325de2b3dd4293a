/** Writes tables as CSV and as Parquet. */
@NullMarked
package org.episweep.analysis.table.write;

import org.jspecify.annotations.NullMarked;
