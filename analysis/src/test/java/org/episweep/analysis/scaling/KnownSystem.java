package org.episweep.analysis.scaling;

import java.util.LinkedHashMap;
import java.util.Map;

/** Models whose critical behaviour is known, and the C programs that tabulate them. */
enum KnownSystem {
  ISING_2D("potts_tables", "2", 2, 0.881373587, 1, 1.0 / 8, 1),
  ISING_3D("potts_tables", "2", 3, 0.44330925, 1.58737, 0.518149, 0.6),
  POTTS_3("potts_tables", "3", 2, 1.005052539, 1.2, 2.0 / 15, 1),
  SITE_2D("percolation_tables", "site", 2, 0.59274605, 0.75, 5.0 / 48, 0.4),
  BOND_2D("percolation_tables", "bond", 2, 0.5, 0.75, 5.0 / 48, 0.35),
  SITE_3D("percolation_tables", "site", 3, 0.3116077, 1.1413, 0.4770, 0.35);

  final String program;
  final String variant;
  final int dimension;
  final double critical;
  final double inverseNu;
  final double betaOverNu;

  /** About the change of (x − x_c) L^(1/ν) over which curves bend; it only places the grids. */
  final double width;

  KnownSystem(
      String program,
      String variant,
      int dimension,
      double critical,
      double inverseNu,
      double betaOverNu,
      double width) {
    this.program = program;
    this.variant = variant;
    this.dimension = dimension;
    this.critical = critical;
    this.inverseNu = inverseNu;
    this.betaOverNu = betaOverNu;
    this.width = width;
  }

  /** The columns of its tables, each with its power of the size; zero if it is dimensionless. */
  Map<String, Double> powers() {
    Map<String, Double> powers = new LinkedHashMap<>();
    powers.put("U", 0.0);
    powers.put("m", -betaOverNu);
    powers.put("chi", dimension - 2 * betaOverNu);
    if (program.startsWith("potts")) {
      powers.put("chi_connected", dimension - 2 * betaOverNu);
    } else {
      powers.put("R", 0.0);
    }
    return powers;
  }
}
