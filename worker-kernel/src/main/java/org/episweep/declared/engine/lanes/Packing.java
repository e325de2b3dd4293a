package org.episweep.declared.engine.lanes;

import java.util.StringJoiner;

/**
 * How a word holds a site's state in all lanes: each binary digit of the state's number has a
 * field, with a bit for each lane.
 *
 * @param fields the number of digits
 * @param width of a field, which is the most lanes
 */
record Packing(int states, int fields, int width) {
  static Packing of(int states) {
    int fields = Integer.SIZE - Integer.numberOfLeadingZeros(states - 1);
    return new Packing(states, fields, Long.SIZE / fields);
  }

  /** The word of a site that is in this state in these lanes, and background in the others. */
  long encode(int state, long lanes) {
    long word = 0;
    for (int field = 0; field < fields; field++) {
      word |= (lanes & -(state >> field & 1)) << field * width;
    }
    return word;
  }

  /** All the bits of these lanes. */
  long bitsOf(long lanes) {
    return encode(-1, lanes);
  }

  int stateOf(long word, int lane) {
    int state = 0;
    for (int field = 0; field < fields; field++) {
      state |= (int) (word >>> (field * width + lane) & 1) << field;
    }
    return state;
  }

  /** The lanes in which a site is in this state. The bits above the first field mean nothing. */
  long lanesIn(int state, long word) {
    long lanes = -1;
    for (int field = 0; field < fields; field++) {
      lanes &= (word >>> field * width) ^ ((state >> field & 1) - 1);
    }
    return lanes;
  }

  /** The same as Java. A digit need not be tested where setting it would give no state. */
  String lanesIn(int state, String word) {
    StringJoiner set = new StringJoiner(" & ").setEmptyValue("-1L");
    StringJoiner clear = new StringJoiner(" | ").setEmptyValue("0L");
    for (int field = 0; field < fields; field++) {
      if ((state | 1 << field) < states) {
        ((state >> field & 1) != 0 ? set : clear).add("%s >>> %s".formatted(word, field * width));
      }
    }
    return "(%s & ~(%s))".formatted(set, clear);
  }
}
