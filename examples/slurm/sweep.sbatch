#!/usr/bin/env bash
# Runs a plan as a Slurm job array, one shard a task:
#
#   sbatch --array=1-20 sweep.sbatch /path/to/chromant sweep.toml
#
# Submit the same line again to resume. To resubmit only some tasks, also give
# the number of shards:
#
#   sbatch --array=3,17 sweep.sbatch /path/to/chromant sweep.toml 20
#
#SBATCH --job-name=chromant
#SBATCH --array=1-3
#SBATCH --cpus-per-task=1
#SBATCH --mem=1G
#SBATCH --time=01:00:00
#SBATCH --output=chromant-%A-%a.log
set -euo pipefail

chromant=${1:?give the path of the chromant script}
plan=${2:?give the plan file}
shards=${3:-$SLURM_ARRAY_TASK_COUNT}
# Shards count from 1, so in an array that starts at 0, task 0 takes the last one.
shard=$((SLURM_ARRAY_TASK_ID == 0 ? shards : SLURM_ARRAY_TASK_ID))
cpus=${SLURM_CPUS_PER_TASK:-1}
# Slurm sets one of these two, for --mem or for --mem-per-cpu.
megabytes=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-1024} * cpus))}

# Compute nodes seldom have a network: fetch catalog graphs before submitting.
export CHROMANT_OFFLINE=1
# The JVM may not see Slurm's limits, so state them.
export JAVA_OPTS="-XX:ActiveProcessorCount=$cpus -Xmx$((megabytes * 3 / 4))m ${JAVA_OPTS-}"

exec "$chromant" experiment "$plan" --shard "$shard/$shards"
