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

# Compute nodes seldom have a network: fetch catalog graphs before submitting.
export CHROMANT_OFFLINE=1
# The JVM may not see Slurm's limits, so state them.
export JAVA_OPTS="-XX:ActiveProcessorCount=$SLURM_CPUS_PER_TASK -Xmx$((SLURM_MEM_PER_NODE * 3 / 4))m ${JAVA_OPTS-}"

exec "$chromant" experiment "$plan" --shard "$SLURM_ARRAY_TASK_ID/$shards"
