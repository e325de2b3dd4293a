#!/usr/bin/env bash
#SBATCH --job-name=episweep
#SBATCH --nodes=4
#SBATCH --ntasks-per-node=1
#SBATCH --cpus-per-task=16
#SBATCH --time=12:00:00
#SBATCH --no-kill

# Starts Spark inside a Slurm allocation, from the jars that come with episweep, and runs one
# command on it. Submit it again to go on with a campaign that it stopped. See docs/clusters.md.
#   sbatch --mem=32G conf/cluster/slurm.sh run CONFIG --out DIR
# No memory is asked for above, as Slurm would keep it beside a --mem-per-cpu and then refuse both.
#
#   EPISWEEP_HOME       the folder of the launcher (default: where sbatch was called)
#   EPISWEEP_DRIVER_MB  the driver's heap (default: 2048)
#   EPISWEEP_MARGIN     how many seconds before the allocation's end to stop (default: 300)
set -euo pipefail

fail() {
  echo "error: $*" >&2
  exit 1
}

[[ -n ${SLURM_JOB_ID:-} && $# -gt 0 ]] || fail "usage: sbatch slurm.sh run CONFIG --out DIR"
home=$(cd "${EPISWEEP_HOME:-$SLURM_SUBMIT_DIR}" && pwd)
[ -x "$home/episweep" ] || fail "there is no episweep in $home; set EPISWEEP_HOME"
"$home/episweep" --version >&2
jars=$home/lib/spark
[ -d "$jars" ] || jars=$home/cli/target/spark
java=${JAVA_HOME:+$JAVA_HOME/bin/}java

nodes=$SLURM_JOB_NUM_NODES
cores=${SLURM_CPUS_PER_TASK:-$SLURM_CPUS_ON_NODE}
node_mb=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * cores))}
# With --mem=0, or where Slurm does not share out memory, the job has all of its smallest node.
if [ "$node_mb" -eq 0 ]; then
  node_mb=$(sinfo --noheader --Node --nodes="$SLURM_JOB_NODELIST" --format=%m | sort -n | sed -n 1p)
fi
driver_mb=${EPISWEEP_DRIVER_MB:-2048}
# The first node also holds the driver and the master, and a JVM takes more than its heap.
executor_mb=$(((node_mb - driver_mb - 1024) * 8 / 10))
[ "$executor_mb" -ge 512 ] || fail "ask for at least $((driver_mb + 2048)) MB on each node with --mem"

# All nodes must see this folder. It is private, for it holds the secret that keeps others out.
SPARK_HOME=$(mktemp -d "$PWD/spark-$SLURM_JOB_ID.XXXXXX")
export SPARK_HOME SPARK_SCALA_VERSION=2.13
ln -s "$jars" "$SPARK_HOME/jars"
touch "$SPARK_HOME/RELEASE" "$SPARK_HOME/master.log"
properties=$SPARK_HOME/spark.properties
cat "$home/conf/cluster/standalone.properties" - >"$properties" <<END
spark.executor.cores $cores
spark.executor.memory ${executor_mb}m
spark.cores.max $((nodes * cores))
spark.authenticate true
spark.authenticate.secret $(od -An -N32 -tx1 /dev/urandom | tr -d ' \n')
spark.master.rest.enabled false
spark.ui.enabled false
spark.ui.killEnabled false
END

servers=()
finish() {
  local code=$?
  kill ${servers[@]+"${servers[@]}"} 2>/dev/null || true
  wait
  rm -f "$properties"
  if [ "$code" -eq 1 ]; then echo "Spark's logs are in $SPARK_HOME" >&2; else rm -rf "$SPARK_HOME"; fi
  exit "$code"
}
trap finish EXIT
trap 'exit 143' TERM

# Waits until the master's log has a number of lines with some text, or after two minutes any.
await() {
  until [ "$(grep -c "$2" "$SPARK_HOME/master.log")" -ge "$((SECONDS < 120 ? $1 : 1))" ]; do
    for server in "${servers[@]}"; do
      kill -0 "$server" 2>/dev/null || fail "Spark did not start"
    done
    [ "$SECONDS" -lt 600 ] || fail "Spark did not start within ten minutes"
    sleep 0.5
  done
}

spark=("$java" -Xmx256m -XX:TieredStopAtLevel=1 -Djava.io.tmpdir="${TMPDIR:-/tmp}" -cp "$jars/*")
first_node=$(scontrol show hostnames "$SLURM_JOB_NODELIST" | sed -n 1p)
"${spark[@]}" org.apache.spark.deploy.master.Master --host "$first_node" --port 0 --webui-port 0 \
  --properties-file "$properties" >"$SPARK_HOME/master.log" 2>&1 &
servers+=($!)
await 1 'Starting Spark master at'
master=$(sed -n 's|.*Starting Spark master at \(spark://[^ ]*\).*|\1|p' "$SPARK_HOME/master.log")

# Without --wait=0 a site may end all workers soon after the first is lost.
srun --nodes="$nodes" --ntasks="$nodes" --ntasks-per-node=1 --cpus-per-task="$cores" \
  --export=ALL --no-kill --kill-on-bad-exit=0 --wait=0 \
  "${spark[@]}" org.apache.spark.deploy.worker.Worker --cores "$cores" --memory "${executor_mb}m" \
  --webui-port 0 --properties-file "$properties" "$master" >"$SPARK_HOME/workers.log" 2>&1 &
servers+=($!)
await "$nodes" 'Registering worker'

limit=()
end=$(SLURM_TIME_FORMAT=standard scontrol show job "$SLURM_JOB_ID" | sed -n 's/.* EndTime=\([0-9][^ ]*\).*/\1/p')
if [ -n "$end" ] && [[ " $* " != *" --time-limit"* ]]; then
  seconds=$(($(date -d "$end" +%s) - $(date +%s) - ${EPISWEEP_MARGIN:-300}))
  [ "$seconds" -gt 0 ] || fail "the allocation ends too soon; ask for more with --time"
  limit=(--time-limit "${seconds}s")
fi

EPISWEEP_MEMORY=${driver_mb}m "$home/episweep" "$@" --master "$master" \
  --properties-file "$properties" ${limit[@]+"${limit[@]}"} &
driver=$!
# The driver needs its executors while it stops, so a signal goes to it alone.
trap 'kill "$driver" 2>/dev/null || true' TERM
while kill -0 "$driver" 2>/dev/null; do wait "$driver" || true; done
wait "$driver"
