#!/bin/bash
# This stands in for the Slurm command after which a link to it is named. It has the clusters
# "home" and "far", and keeps each one's single job in a file of the folder $MOCK_SLURM.
# A job runs within sbatch, once and then again as if requeued, unless $PENDING gives a reason.
set -eu
tool=${0##*/}
cluster=${SLURM_CLUSTERS:-}
[ "$tool" != sbatch ] || cluster=${SBATCH_CLUSTERS:-$cluster}
for word; do
  case $word in
    -M?*) cluster=${word#-M} ;;
    --clusters=*) cluster=${word#*=} ;;
  esac
done
queue=$MOCK_SLURM/${cluster:-home}.queue

task() {
  SLURM_JOB_ID=7 SLURM_ARRAY_TASK_ID=0 sh slurm/task.sh >>slurm/0.log 2>&1
}

case $tool in
  scontrol) printf 'MaxArraySize = 9\nSchedulerParameters = MAX_ARRAY_TASKS=1\n' ;;
  scancel) [ -n "${SCANCEL_PARTITION:-}" ] || rm "$queue" ;;
  squeue)
    [ -z "${SQUEUE_PARTITION:-}" ] || exit 0
    for name in home far; do
      [ "${cluster:-home}" = "$name" ] || [ "$cluster" = all ] || continue
      [ -z "$cluster" ] || echo "CLUSTER: $name"
      cat "$MOCK_SLURM/$name.queue" 2>/dev/null || :
    done
    ;;
  sbatch)
    if [ -n "${PENDING:-}" ]; then
      echo "7|PENDING|main|$PENDING|$PWD" >"$queue"
    else
      task
      # The first attempt dies in its last record, and its first has been damaged.
      truncate -s -1 job-7-1.journal
      sed -i '2s/^1/9/' job-7-1.journal
      task
      grep -h ^= job-7-2.journal | cut -d ' ' -f 1 >"$MOCK_SLURM/repeated"
    fi
    echo "7${cluster:+;$cluster}"
    ;;
esac
