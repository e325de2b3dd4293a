/** Regression with unknown smooth functions, as Gaussian processes. No physics. */
@NullMarked
package org.episweep.analysis.statistics.process;

import org.jspecify.annotations.NullMarked;
