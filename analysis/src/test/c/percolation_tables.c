/* Tables of site or bond percolation on a square or cubic lattice, by union-find.
 * Every (L, p) is an independent run, with jackknife errors over 32 bins. R is the chance to span the open
 * lattice along one axis. The lattice is then closed to a torus: m is the share of the largest cluster,
 * chi the mean cluster size, and U the largest cluster's moment ratio.
 * usage: percolation_tables site|bond dimension seed samples p_from p_to points L... */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum { BINS = 32, SUMS = 4, EMPTY = -(1 << 30) };
static uint64_t state;
static int *parent; /* A root holds minus the size of its cluster. */

static double uniform(void) {
  uint64_t z = (state += 0x9e3779b97f4a7c15ULL);
  z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9ULL;
  z = (z ^ z >> 27) * 0x94d049bb133111ebULL;
  return ((z ^ z >> 31) >> 11) * 0x1p-53;
}

static int root(int i) {
  while (parent[i] >= 0) {
    if (parent[parent[i]] >= 0) parent[i] = parent[parent[i]];
    i = parent[i];
  }
  return i;
}

static void join(int a, int b, double bond) {
  if (parent[a] == EMPTY || parent[b] == EMPTY || (bond < 1 && uniform() >= bond)) return;
  a = root(a), b = root(b);
  if (a == b) return;
  int large = parent[a] < parent[b] ? a : b, small = a + b - large;
  parent[large] += parent[small];
  parent[small] = large;
}

static void sample(int n, int L, double site, double bond, char *touched, double *out) {
  for (int i = 0; i < n; i++) parent[i] = site < 1 && uniform() >= site ? EMPTY : -1, touched[i] = 0;
  for (int stride = 1; stride < n; stride *= L)
    for (int base = 0; base < n; base += stride * L)
      for (int i = base; i < base + stride * (L - 1); i++) join(i, i + stride, bond);
  int spans = 0, face = n / L;
  for (int i = 0; i < face; i++)
    if (parent[i] != EMPTY) touched[root(i)] = 1;
  for (int i = n - face; i < n; i++)
    if (parent[i] != EMPTY) spans |= touched[root(i)];
  for (int stride = 1; stride < n; stride *= L)
    for (int base = 0; base < n; base += stride * L)
      for (int i = base; i < base + stride; i++) join(i, i + stride * (L - 1), bond);
  double largest = 0, squares = 0;
  for (int i = 0; i < n; i++)
    if (parent[i] < 0 && parent[i] != EMPTY) largest = fmax(largest, -parent[i]), squares += (double)parent[i] * parent[i];
  out[0] = spans, out[1] = largest / n, out[2] = squares / n, out[3] = out[1] * out[1];
}

static double derived(int which, const double *m) { return which < 3 ? m[which] : m[3] / (m[1] * m[1]); }

static void point(int sites, int d, int L, double p, long samples) {
  int n = d == 2 ? L * L : L * L * L;
  char *touched = malloc(n);
  parent = malloc(n * sizeof(int));
  double bins[BINS][SUMS] = {{0}}, total[SUMS] = {0}, one[SUMS];
  for (long t = 0; t < samples; t++) {
    sample(n, L, sites ? p : 1, sites ? 1 : p, touched, one);
    for (int k = 0; k < SUMS; k++) bins[t * BINS / samples][k] += one[k], total[k] += one[k];
  }
  printf("%d %.6f", L, p);
  for (int which = 0; which < SUMS; which++) {
    double means[SUMS], variance = 0;
    for (int k = 0; k < SUMS; k++) means[k] = total[k] / samples;
    double value = derived(which, means);
    for (int b = 0; b < BINS; b++) {
      for (int k = 0; k < SUMS; k++) means[k] = (total[k] - bins[b][k]) / (samples - samples / BINS);
      variance += pow(derived(which, means) - value, 2) * (BINS - 1) / BINS;
    }
    printf(" %.7g %.3g", value, sqrt(variance));
  }
  puts("");
  free(parent), free(touched);
}

int main(int argc, char **argv) {
  int d = atoi(argv[2]), points = atoi(argv[7]);
  double from = atof(argv[5]), to = atof(argv[6]);
  state = strtoull(argv[3], 0, 10) * 0x2545f4914f6cdd1dULL;
  puts("L p R R_err m m_err chi chi_err U U_err");
  for (int a = 8; a < argc; a++)
    for (int i = 0; i < points; i++)
      point(argv[1][0] == 's', d, atoi(argv[a]), from + (to - from) * i / (points - 1), atol(argv[4]) / BINS * BINS);
}
