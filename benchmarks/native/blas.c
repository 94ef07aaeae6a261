/*
 * Times OpenBLAS on the operation of KernelBenchmark.
 *
 * Usage: blas ROWSxCOLUMNSxDEPTH
 * Subtracts a product of that depth from the upper trapezoid of a block: dsyrk on its leading
 * square and dgemm on the rest. Prints the kernel set, and the best GFLOP/s of 40 intervals, which
 * go through the four ways to store the operands.
 */
#include <cblas.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static int rows, columns, depth;
static double *block, *pivot_rows;

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

static void update(enum CBLAS_ORDER order, int transposed) {
  int by_rows = order == CblasRowMajor;
  int stride = (columns + 7) / 8 * 8 | 8;
  int along = by_rows == transposed;
  int lead = along ? stride : (depth + 7) / 8 * 8 | 8;
  enum CBLAS_TRANSPOSE left = transposed ? CblasTrans : CblasNoTrans;
  enum CBLAS_TRANSPOSE right = transposed ? CblasNoTrans : CblasTrans;
  cblas_dsyrk(order, CblasUpper, left, rows, depth, -1, pivot_rows, lead, 1, block, stride);
  if (columns > rows) {
    cblas_dgemm(order, left, right, rows, columns - rows, depth, -1, pivot_rows, lead,
                pivot_rows + rows * (along ? 1 : lead), lead, 1,
                block + rows * (by_rows ? 1 : stride), stride);
  }
}

static double rate(enum CBLAS_ORDER order, int transposed) {
  double flops = (double)depth * rows * (2 * columns - rows + 1);
  double start = now();
  long calls = 0;
  do {
    for (int call = 0; call < 16; call++, calls++) {
      update(order, transposed);
    }
  } while (now() - start < 0.02);
  return 1e-9 * flops * calls / (now() - start);
}

static double *filled(size_t count) {
  double *array = aligned_alloc(64, (count + 7) / 8 * 64);
  if (array == NULL) {
    fputs("blas: out of memory\n", stderr);
    exit(1);
  }
  for (size_t i = 0; i < count; i++) {
    array[i] = 1e-3;
  }
  return array;
}

int main(int argc, char **argv) {
  if (argc != 2 || sscanf(argv[1], "%dx%dx%d", &rows, &columns, &depth) != 3 || rows < 1 ||
      columns < rows || depth < 1) {
    fputs("usage: blas ROWSxCOLUMNSxDEPTH, with no more rows than columns\n", stderr);
    return 2;
  }
  block = filled((size_t)(columns + 16) * (columns + 16));
  pivot_rows = filled((size_t)(depth + 16) * (columns + 16));
  double best = 0;
  for (int interval = 0; interval < 40; interval++) {
    double found = rate(interval & 1 ? CblasRowMajor : CblasColMajor, interval >> 1 & 1);
    best = found > best ? found : best;
  }
  printf("%s %.1f\n", openblas_get_corename(), best);
  return 0;
}
