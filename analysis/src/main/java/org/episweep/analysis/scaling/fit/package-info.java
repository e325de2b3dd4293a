/** Curves in; the critical point, exponents and corrections out. No models, tables or wording. */
@NullMarked
package org.episweep.analysis.scaling.fit;

import org.jspecify.annotations.NullMarked;
