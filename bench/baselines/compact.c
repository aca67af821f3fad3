/*
 * A periodic compact first derivative in C, by the algorithm of the SIMD kernels: factor once, sweep across
 * lines, correct the corners by Woodbury's identity, and reach the contiguous axis by blocked transposes.
 * Compile with -DBAND=1 for lele6 and -DBAND=2 for lele10.
 *
 * Usage: compact NX NY [NZ]. For each line "AXIS SECONDS" on standard input it prints the best time of one
 * derivative in nanoseconds per point, and a checksum of the result.
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

/* Lele (1992), eqs. 2.1.7 and 2.1.14, for a spacing of 1. */
#if BAND == 1
static const double LEFT[] = {1, 1. / 3}, RIGHT[] = {7. / 9, 1. / 36};
#else
static const double LEFT[] = {1, 1. / 2, 1. / 20}, RIGHT[] = {17. / 24, 101. / 600, 1. / 600};
#endif

enum { REACH = BAND + 1, RANK = 2 * BAND, LANES = 32, MOST_NODES = 1024 };

static int nodes, corner[RANK];
static double lower[MOST_NODES][BAND], upper[MOST_NODES][BAND], inverse_pivot[MOST_NODES];
static double spike[MOST_NODES][RANK];

/* Rows of zeros before and after the solution spare the sweeps their special cases. */
static _Alignas(64) double padded[MOST_NODES + 2 * BAND][LANES], tile[MOST_NODES][LANES];
static double (*const work)[LANES] = padded + BAND;

static void factor(void) {
  static double a[MOST_NODES + BAND][MOST_NODES + BAND], columns[MOST_NODES][RANK];
  for (int i = 0; i < nodes + BAND; i++)
    for (int j = 0; j < nodes + BAND; j++)
      a[i][j] = i < nodes && j < nodes && abs(i - j) <= BAND ? LEFT[abs(i - j)] : 0;
  memset(lower, 0, sizeof lower);
  for (int i = 0; i < nodes; i++) {
    inverse_pivot[i] = 1 / a[i][i];
    for (int k = 1; k <= BAND; k++) {
      upper[i][k - 1] = a[i][i + k] / a[i][i];
      lower[i + k][k - 1] = a[i + k][i] / a[i][i];
      for (int j = 1; j <= BAND; j++) a[i + k][i + j] -= lower[i + k][k - 1] * a[i][i + j];
    }
  }
  /* Z = T^-1 E, where E holds the corners. */
  for (int c = 0; c < RANK; c++) {
    corner[c] = c < BAND ? c : nodes - RANK + c;
    for (int i = 0; i < nodes; i++) {
      int distance = nodes - abs(i - corner[c]);
      columns[i][c] = distance <= BAND ? LEFT[distance] : 0;
      for (int k = 1; k <= BAND && k <= i; k++) columns[i][c] -= lower[i][k - 1] * columns[i - k][c];
    }
    for (int i = nodes - 1; i >= 0; i--) {
      columns[i][c] *= inverse_pivot[i];
      for (int k = 1; k <= BAND && i + k < nodes; k++) columns[i][c] -= upper[i][k - 1] * columns[i + k][c];
    }
  }
  /* spike = Z (I + Z_J)^-1, by column operations that turn I + Z_J into the identity. */
  double small[RANK][RANK];
  for (int r = 0; r < RANK; r++)
    for (int c = 0; c < RANK; c++) small[r][c] = columns[corner[r]][c] + (r == c);
  for (int p = 0; p < RANK; p++)
    for (int k = 0; k < RANK; k++) {
      int c = (p + k) % RANK;
      double share = c == p ? 1 - 1 / small[p][p] : small[p][c];
      for (int r = 0; r < RANK; r++) small[r][c] -= share * small[r][p];
      for (int i = 0; i < nodes; i++) columns[i][c] -= share * columns[i][p];
    }
  for (int i = 0; i < nodes; i++)
    for (int c = 0; c < RANK; c++) spike[i][c] = fabs(columns[i][c]) < 1e-18 ? 0 : columns[i][c];
}

/* LANES lines that lie side by side. `out` may be `in`. */
static void sweep(const double *in, double *out, long stride) {
  for (int i = 0; i < nodes; i++) {
    const double *ahead[REACH], *behind[REACH];
    for (int k = 1; k <= REACH; k++) {
      ahead[k - 1] = in + (i + k < nodes ? i + k : i + k - nodes) * stride;
      behind[k - 1] = in + (i >= k ? i - k : i - k + nodes) * stride;
    }
#pragma GCC ivdep
    for (int l = 0; l < LANES; l++) {
      double value = 0;
      for (int k = 0; k < REACH; k++) value += RIGHT[k] * (ahead[k][l] - behind[k][l]);
      for (int k = BAND; k > 0; k--) value -= lower[i][k - 1] * work[i - k][l];
      work[i][l] = value;
    }
  }
  for (int i = nodes - 1; i >= 0; i--)
    for (int l = 0; l < LANES; l++) {
      double value = work[i][l] * inverse_pivot[i];
      for (int k = BAND; k > 0; k--) value -= upper[i][k - 1] * work[i + k][l];
      work[i][l] = value;
    }
  for (int i = 0; i < nodes; i++) {
    int untouched = 1;
    for (int c = 0; c < RANK; c++) untouched &= spike[i][c] == 0;
    if (untouched) {
      memcpy(out + i * stride, work[i], sizeof work[i]);
      continue;
    }
#pragma GCC ivdep
    for (int l = 0; l < LANES; l++) {
      double value = work[i][l];
      for (int c = 0; c < RANK; c++) value -= spike[i][c] * work[corner[c]][l];
      out[i * stride + l] = value;
    }
  }
}

static void transpose(const double *restrict in, long in_pitch, double *restrict out, long out_pitch, int rows,
                      int columns) {
  for (int r0 = 0; r0 < rows; r0 += 8)
    for (int c0 = 0; c0 < columns; c0 += 8)
      for (int c = c0; c < c0 + 8; c++)
        for (int r = r0; r < r0 + 8; r++) out[c * out_pitch + r] = in[r * in_pitch + c];
}

static void differentiate(const double *in, double *out, long size, long stride) {
  if (stride > 1) {
    for (long block = 0; block < size; block += stride * nodes)
      for (long line = block; line < block + stride; line += LANES) sweep(in + line, out + line, stride);
    return;
  }
  for (long start = 0; start < size; start += LANES * nodes) {
    transpose(in + start, nodes, tile[0], LANES, LANES, nodes);
    sweep(tile[0], tile[0], LANES);
    transpose(tile[0], LANES, out + start, nodes, nodes, LANES);
  }
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

int main(int count, char **arguments) {
  long size = 1, strides[3], shape[3];
  for (int axis = 0; axis + 1 < count && axis < 3; axis++) {
    strides[axis] = size;
    size *= shape[axis] = atol(arguments[axis + 1]);
    if (shape[axis] % LANES || shape[axis] + BAND > MOST_NODES) {
      fprintf(stderr, "Each extent must be a multiple of %d, below %d.\n", LANES, MOST_NODES);
      return 1;
    }
  }
  double *in = aligned_alloc(64, size * sizeof *in), *out = aligned_alloc(64, size * sizeof *out), seconds;
  for (long at = 0; at < size; at++) in[at] = sin(0.37 * at);
  for (int axis; scanf("%d %lf", &axis, &seconds) == 2; fflush(stdout)) {
    nodes = shape[axis];
    factor();
    memset(padded, 0, sizeof padded);
    double best = INFINITY, checksum = 0, end = now() + seconds;
    do {
      double start = now();
      differentiate(in, out, size, strides[axis]);
      best = fmin(best, now() - start);
    } while (now() < end);
    for (long at = 0; at < size; at++) checksum += out[at] * cos(0.37 * at);
    printf("%g %.17g\n", 1e9 * best / size, checksum / size);
  }
}
