#!/bin/bash
# Runs `periastron batch` as a job array, one shard a task:
#
#   sbatch --array=1-16 --cpus-per-task=4 batch.sbatch bank.csv --f-lower 20 --out bank
#
# Submit it again to resume. To repeat only some tasks, name the number of shards:
#
#   SHARDS=16 sbatch --array=3,7 batch.sbatch bank.csv --f-lower 20 --out bank
#
# PERIASTRON is the command, by default the one installed in the current folder or on PATH.
#
#SBATCH --job-name=periastron
#SBATCH --array=1-4
#SBATCH --cpus-per-task=1
#SBATCH --output=periastron-%A-%a.log
#SBATCH --open-mode=append
#SBATCH --requeue
set -euo pipefail

: "${SLURM_ARRAY_TASK_ID:?submit this script with sbatch --array=1-N}"
PATH="$PWD/node_modules/.bin:$PATH"

# Any other array would leave rows out without a word.
if [[ -z ${SHARDS:-} ]] && ((SLURM_ARRAY_TASK_MIN != 1 || SLURM_ARRAY_TASK_MAX != SLURM_ARRAY_TASK_COUNT)); then
  echo "batch.sbatch: use --array=1-N, or set SHARDS=N to run only some of N shards" >&2
  exit 2
fi

exec "${PERIASTRON:-periastron}" batch \
  --shard "$SLURM_ARRAY_TASK_ID/${SHARDS:-$SLURM_ARRAY_TASK_COUNT}" \
  --threads "${SLURM_CPUS_PER_TASK:-1}" \
  "$@"
