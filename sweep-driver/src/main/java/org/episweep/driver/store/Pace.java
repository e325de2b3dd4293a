package org.episweep.driver.store;

/** How fast a run has stored rows so far, and how long it would need at that rate. */
public record Pace(double rowsPerSecond, double secondsLeft) {}
