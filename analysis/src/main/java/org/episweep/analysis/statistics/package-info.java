/** Values with correlated errors, least squares and goodness of fit. No physics. */
@NullMarked
package org.episweep.analysis.statistics;

import org.jspecify.annotations.NullMarked;
