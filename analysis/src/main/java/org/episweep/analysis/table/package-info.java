/** The layout and rows of a table. Files are the job of {@code read} and {@code write}. */
@NullMarked
package org.episweep.analysis.table;

import org.jspecify.annotations.NullMarked;
