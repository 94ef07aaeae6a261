#!/usr/bin/env bash
# Starts a private Spark cluster on the allocated nodes and runs a job on it; see docs/cluster.md.
#
#   export SPARK_HOME=/path/to/spark HPBENCH_HOME=/path/to/hpbench
#   sbatch --nodes=8 jobs/slurm.sbatch JOB.yaml --store DIR
#
# Both homes, the current folder and the store must be on a file system that all nodes share.
# After the time limit, the same command resumes the job.
#
#SBATCH --job-name=hpbench
#SBATCH --nodes=2
#SBATCH --ntasks-per-node=1
#SBATCH --cpus-per-task=16
#SBATCH --mem=48G
#SBATCH --time=04:00:00
set -euo pipefail

fail() {
  echo "slurm.sbatch: $1" >&2
  exit "${2:-2}"
}

[[ -n ${SLURM_JOB_ID:-} ]] || fail "submit this script with sbatch"
(($#)) || fail "name a job file: sbatch jobs/slurm.sbatch JOB.yaml --store DIR"
[[ -x ${SPARK_HOME:-}/bin/spark-class ]] || fail "set SPARK_HOME to a Spark 3.5 or 4"
# Slurm runs a copy of this script, so its own path tells nothing.
home=${HPBENCH_HOME:-$PWD}
jar=$home/hpbench.jar
[[ -f $jar ]] || jar=$home/target/hpbench.jar
[[ -f $jar ]] || fail "no hpbench.jar in $home; set HPBENCH_HOME, or run mvn package there"
cores=${SLURM_CPUS_PER_TASK:?give sbatch --cpus-per-task}
megabytes=${SLURM_MEM_PER_NODE:?give sbatch --mem}

# The first node also holds the driver and the master, and a JVM needs memory beside its heap.
heap=$(((megabytes - 3072) * 8 / 10))
((heap >= 1024)) || fail "--mem is ${megabytes}M; give at least 5G, and not 0"

# Other users of the nodes could run code on an open master, so all connections need a secret.
work=$PWD/hpbench-$SLURM_JOB_ID
mkdir -p "$work"
chmod 700 "$work"
settings=$work/spark.conf
cat "$home/conf/standalone.conf" - >"$settings" <<EOF
spark.authenticate true
spark.authenticate.secret $(od -An -N24 -tx1 /dev/urandom | tr -d ' \n')
spark.master.rest.enabled false
spark.ui.killEnabled false
spark.cores.max $((SLURM_JOB_NUM_NODES * cores))
spark.executor.memory ${heap}m
EOF

daemons=()
trap 'kill "${daemons[@]}" 2>/dev/null || true; wait' EXIT

# Port 0 is any free one, so that two jobs can share a node.
: >"$work/master.log"
"$SPARK_HOME/bin/spark-class" org.apache.spark.deploy.master.Master \
  --port 0 --webui-port 0 --properties-file "$settings" >>"$work/master.log" 2>&1 &
daemons+=($!)
until master=$(grep -Eom1 'spark://[^ "]+:[0-9]+' "$work/master.log"); do
  kill -0 "${daemons[0]}" 2>/dev/null || fail "the master did not start; see $work/master.log" 1
  sleep 1
done

# Each node keeps the logs of its executors in a folder of its own.
srun --ntasks="$SLURM_JOB_NUM_NODES" --ntasks-per-node=1 --cpus-per-task="$cores" \
  bash -c 'exec "${@:2}" --work-dir "$1/node-$SLURM_NODEID" "$0"' "$master" "$work" \
  "$SPARK_HOME/bin/spark-class" org.apache.spark.deploy.worker.Worker --webui-port 0 \
  --cores "$cores" --memory "${heap}m" --properties-file "$settings" >"$work/workers.log" 2>&1 &
daemons+=($!)
until (($(grep -c 'Registering worker' "$work/master.log") >= SLURM_JOB_NUM_NODES)); do
  kill -0 "${daemons[1]}" 2>/dev/null || fail "the workers did not start; see $work/workers.log" 1
  sleep 1
done

"$SPARK_HOME/bin/spark-submit" --master "$master" --properties-file "$settings" "$jar" run "$@"
