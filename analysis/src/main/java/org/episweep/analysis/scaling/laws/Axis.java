package org.episweep.analysis.scaling.laws;

/** The scale that a fit sends to infinity, or along which it runs. */
public enum Axis {
  SIZE,
  TIME,
  CLUSTER_SIZE,
  DISTANCE,
  CONTROL
}
