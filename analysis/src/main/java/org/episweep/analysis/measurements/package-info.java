/** Turns the rows of users' tables into values with errors, at a size and a control. */
@NullMarked
package org.episweep.analysis.measurements;

import org.jspecify.annotations.NullMarked;
