/*
 * Times CHOLMOD's analysis and factorisation of a file that AssembledMatrix wrote.
 *
 * Usage: cholmod FILE default|amd REPEATS
 * Prints the least seconds, the flops, the entries of L, the residual and the ordering used.
 */
#include <cholmod.h>
#include <limits.h>
#include <malloc.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static void require(int holds, const char *complaint) {
  if (!holds) {
    fprintf(stderr, "cholmod: %s\n", complaint);
    exit(1);
  }
}

static void take(void *target, size_t size, size_t count, FILE *file) {
  require(fread(target, size, count, file) == count, "the file is too short");
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

int main(int argc, char **argv) {
  require(argc == 4 && atoi(argv[3]) > 0, "usage: cholmod FILE default|amd REPEATS");
  /* A warm JVM takes no page faults, so freed memory stays with this process too. */
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, INT_MAX);
  cholmod_common common;
  cholmod_start(&common);
  if (strcmp(argv[2], "amd") == 0) {
    common.nmethods = 1;
    common.method[0].ordering = CHOLMOD_AMD;
  }

  FILE *file = fopen(argv[1], "rb");
  require(file != NULL, "cannot open the file");
  int n;
  take(&n, sizeof n, 1, file);
  cholmod_sparse *a = cholmod_allocate_sparse(n, n, 1, 1, 1, 1, CHOLMOD_REAL, &common);
  cholmod_dense *b = cholmod_zeros(n, 1, CHOLMOD_REAL, &common);
  require(a != NULL && b != NULL, "out of memory");
  take(a->p, sizeof(int), n + 1, file);
  int entries = ((int *)a->p)[n];
  require(cholmod_reallocate_sparse(entries, a, &common), "out of memory");
  take(a->i, sizeof(int), entries, file);
  take(a->x, sizeof(double), entries, file);
  take(b->x, sizeof(double), n, file);
  fclose(file);

  cholmod_factor *factor = NULL;
  double least = INFINITY;
  for (int repeat = atoi(argv[3]); repeat > 0; repeat--) {
    cholmod_free_factor(&factor, &common);
    double start = now();
    factor = cholmod_analyze(a, &common);
    require(factor != NULL, "the analysis failed");
    cholmod_factorize(a, factor, &common);
    least = fmin(least, now() - start);
    require(common.status == CHOLMOD_OK, "the factorisation failed");
  }

  cholmod_dense *x = cholmod_solve(CHOLMOD_A, factor, b, &common);
  require(x != NULL, "the solve failed");
  double scale = cholmod_norm_dense(b, 0, &common);
  cholmod_sdmult(a, 0, (double[]){-1, 0}, (double[]){1, 0}, x, b, &common);
  printf("%g %g %g %g %s\n", least, common.fl, common.lnz,
         cholmod_norm_dense(b, 0, &common) / scale,
         factor->ordering == CHOLMOD_AMD ? "AMD" : "METIS");
  return 0;
}
