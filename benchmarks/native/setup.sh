# Sourced by the benchmarks that run in turn with native libraries. Builds the test classes, and
# sets classpath, and work, a folder that goes when the script ends.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mvn --batch-mode --quiet test-compile dependency:build-classpath \
  -Dmdep.outputFile="$work/classpath" >&2
classpath=target/classes:target/test-classes:$(<"$work/classpath")

# CHOLMOD has OpenMP loops of its own, which ignore OMP_NUM_THREADS.
export OPENBLAS_NUM_THREADS=1 OMP_THREAD_LIMIT=1 LC_ALL=C

# On a processor that it does not know, OpenBLAS falls back to its slowest kernels.
cores=()
if grep -qw avx512vl /proc/cpuinfo; then cores+=(SkylakeX); fi
if grep -qw avx2 /proc/cpuinfo; then cores+=(Haswell); fi
if [[ -n ${OPENBLAS_CORETYPE:-} ]]; then cores=("$OPENBLAS_CORETYPE"); fi
if ((${#cores[@]} > 0)); then export OPENBLAS_CORETYPE=${cores[0]}; fi
