/** Turns a model's laws into fits. No tables or wording. */
@NullMarked
package org.episweep.analysis.scaling.laws;

import org.jspecify.annotations.NullMarked;
