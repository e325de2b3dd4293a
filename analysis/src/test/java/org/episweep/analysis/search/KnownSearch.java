package org.episweep.analysis.search;

/** A short search of each kind, on a real model whose critical point is known. */
enum KnownSearch {
  OUTBREAK("sir-outbreak", "L: [8, 16, 32], lambda: [0.1, 0.3]", "", 1e-3, 0.1765005),
  STATIONARY(
      "sis-vaccination",
      "protocol: stationary, epsilon: 0, L: [4, 8, 16], sweeps: 2000, p: [0.55, 0.7]",
      "max_size: 32",
      1e-3,
      0.622466),
  SPREADING(
      "sis-vaccination",
      "protocol: spreading, epsilon: 0, L: 64, sweeps: 64, p: [0.55, 0.7]",
      "",
      1e-3,
      0.622466),
  DECAY(
      "sis-vaccination",
      "protocol: decay, epsilon: 0, L: 16, sweeps: 64, p: [0.55, 0.7]",
      "max_time: 1024",
      1e-3,
      0.622466),
  /** In the mean field, with one decay, the threshold is α/λ₀. */
  REINFECTION(
      "sis-reinfection",
      "dimension: 0, l: 1, L: 8000, steps: 1000, initial_infected: 0.5, epsilon: [0.3, 1]",
      "",
      1e-2,
      0.5),
  /** With three decays it is the cube root of that. */
  REINFECTION_3(
      "sis-reinfection",
      "dimension: 0, l: 3, L: 8000, steps: 1000, initial_infected: 0.5, epsilon: [0.6, 1]",
      "",
      5e-3,
      Math.cbrt(0.5));

  final String config;
  final double precision;
  final double truth;

  KnownSearch(String model, String parameters, String analysis, double precision, double truth) {
    config = "{model: %s, parameters: {%s}, analysis: {%s}}".formatted(model, parameters, analysis);
    this.precision = precision;
    this.truth = truth;
  }

  /** With the property coverage.seconds, against the clock. */
  MemoryCampaign.Outcome run(long seed) {
    MemoryCampaign campaign = new MemoryCampaign(config, "seed=" + seed);
    Integer seconds = Integer.getInteger("coverage.seconds");
    return seconds == null ? campaign.search(precision) : campaign.searchFor(seconds);
  }
}
