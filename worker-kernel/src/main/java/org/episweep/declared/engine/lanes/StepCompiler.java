package org.episweep.declared.engine.lanes;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.episweep.declared.engine.Scripts;
import org.episweep.declared.rules.RuleSet;
import org.episweep.kernel.lanes.TorusSteps;

/**
 * Turns transitions into straight-line Java, so that a step is a few word operations for each. The
 * source is made from the numbers of the states alone: no text of a config enters it.
 *
 * @param maxDegree the length of a site's row of neighbours
 */
record StepCompiler(List<Transition> transitions, Packing packing, int maxDegree) {
  private static final String[] ARGUMENTS = {
    "cells", "choices", "neighbours", "rows", "first", "lanes", "from", "to"
  };

  private static final int[] PLACES = {0, TorusSteps.NEIGHBOUR, StepSites.THIRD};

  /** The compiler leaves a loop with so many exits as it is, so a short step is unrolled here. */
  private static final int UNROLLED_TRANSITIONS = 12;

  /** A loop of these transitions, whose first step may be of any of the possible ones. */
  StepLoop compile(List<Transition> possible) {
    int copies =
        Math.max(
            1,
            Math.min(
                4,
                UNROLLED_TRANSITIONS
                    / Math.max(1, transitions.size() + (readsNeighbours() ? maxDegree : 0))));
    String unrolled =
        IntStream.range(0, copies).mapToObj(i -> step(2 * i, true)).collect(Collectors.joining());
    String source =
        """
    int at = 2 * from;
        if (first != null) { %s at += 2; }
        for (; at < 2 * to - %s; at += %s) { %s }
    for (; at < 2 * to; at += 2) %s
    return to;
    """
            .formatted(
                new StepCompiler(possible, packing, maxDegree).step(0, false),
                2 * copies - 2,
                2 * copies,
                unrolled,
                copies == 1 ? ";" : step(0, true));
    return Scripts.compile(source, StepLoop.class, ARGUMENTS);
  }

  private boolean readsNeighbours() {
    return transitions.stream().anyMatch(each -> !each.near().isEmpty());
  }

  /** One that stops reads the plain rows; the other kind is the first, whose row is given. */
  private String step(int offset, boolean stops) {
    StringBuilder java = new StringBuilder("{\n");
    int words = MaskTable.rowLength(transitions.size(), packing);
    java.append(
        "int row = %s;\n"
            .formatted(
                stops
                    ? "choices[at + %s] * %s".formatted(offset + TorusSteps.UNIFORM, words)
                    : "0"));
    for (int word = 0; word == 0 || word * packing.fields() < transitions.size(); word++) {
      java.append(
          "long m%1$s = %2$s[row + %1$s & %2$s.length - 1];\n"
              .formatted(word, stops ? "rows" : "first"));
    }
    if (stops) {
      java.append("if (m0 == %sL) return at + %s >> 1;\n".formatted(MaskTable.UNSETTLED, offset));
    }
    int sites = transitions.stream().mapToInt(each -> each.before().size()).max().orElse(0);
    // Read in this order, the sites leave the compiler a register to spare, which is worth a tenth.
    for (int place = sites - 1; place >= 0; place--) {
      java.append(
          "int s%1$s = choices[at + %2$s]; long c%1$s = cells[s%1$s];\n"
              .formatted(place, offset + PLACES[place]));
    }
    java.append(countNeighbours());
    for (int i = 0; i < transitions.size(); i++) {
      java.append("long fire%s = %s;\n".formatted(i, fires(i)));
    }
    // The first site is written last, because a site without neighbours is its own second.
    for (int place = sites - 1; place >= 0; place--) {
      java.append(write(place));
    }
    return java + "}\n";
  }

  /**
   * Adds up the neighbours in each set of states, with a word for each binary digit of the count.
   */
  private String countNeighbours() {
    StringBuilder java = new StringBuilder();
    for (int way = 0; way < maxDegree && readsNeighbours(); way++) {
      java.append("long n%1$s = cells[neighbours[s0 * %2$s + %1$s]];\n".formatted(way, maxDegree));
    }
    for (int set :
        transitions.stream().flatMap(each -> each.near().keySet().stream()).distinct().toList()) {
      for (int digit = 0; digit < digits(maxDegree); digit++) {
        java.append("long d%s_%s = 0L;".formatted(set, digit));
      }
      for (int way = 0; way < maxDegree; way++) {
        String neighbour = "n" + way;
        java.append(
            "{ long carry = %s, next;"
                .formatted(
                    Integer.bitCount(set) == 1
                        ? packing.lanesIn(Integer.numberOfTrailingZeros(set), neighbour)
                        : "~" + packing.lanesIn(RuleSet.BACKGROUND, neighbour)));
        for (int digit = 0; digit < digits(way + 1); digit++) {
          java.append(
              "next = d%1$s_%2$s & carry; d%1$s_%2$s ^= carry; carry = next;"
                  .formatted(set, digit));
        }
        java.append("}\n");
      }
    }
    return java.toString();
  }

  private static int digits(int count) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(count);
  }

  private String fires(int index) {
    Transition transition = transitions.get(index);
    StringBuilder java =
        new StringBuilder(
            "(m%s >>> %s)"
                .formatted(index / packing.fields(), index % packing.fields() * packing.width()));
    for (int place = 0; place < transition.before().size(); place++) {
      java.append(" & ").append(packing.lanesIn(transition.before().get(place), "c" + place));
    }
    transition
        .near()
        .forEach(
            (set, count) -> {
              for (int digit = 0; digit < digits(maxDegree); digit++) {
                if ((count | 1 << digit) <= maxDegree) {
                  java.append(
                      " & %sd%s_%s".formatted((count >> digit & 1) != 0 ? "" : "~", set, digit));
                }
              }
            });
    return java.toString();
  }

  private String write(int place) {
    StringBuilder flips = new StringBuilder();
    for (int field = 0; field < packing.fields(); field++) {
      StringJoiner fired =
          new StringJoiner(" | ", " ^ ((", ") & lanes) << " + field * packing.width())
              .setEmptyValue("");
      for (int i = 0; i < transitions.size(); i++) {
        Transition each = transitions.get(i);
        if (each.changes(place)
            && ((each.before().get(place) ^ each.after().get(place)) >> field & 1) != 0) {
          fired.add("fire" + i);
        }
      }
      flips.append(fired);
    }
    return flips.isEmpty() ? "" : "cells[s%1$s] = c%1$s%2$s;\n".formatted(place, flips);
  }
}
