package org.episweep.analysis.scaling.laws;

/** No honest number exists. */
final class Unavailable extends Exception {
  private static final long serialVersionUID = 1;

  private final transient Remark reason;

  Unavailable(Remark reason) {
    super(reason.toString(), null, false, false);
    this.reason = reason;
  }

  Remark reason() {
    return reason;
  }
}
