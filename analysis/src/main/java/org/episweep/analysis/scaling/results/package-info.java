/** Tables, notes and advice. Knows nothing of how a fit is made. */
@NullMarked
package org.episweep.analysis.scaling.results;

import org.jspecify.annotations.NullMarked;
