# shellcheck shell=bash
# Sourced by a test: starts a Slurm cluster of one node in ./cluster, and stops it when the shell
# exits. The test defines `await`.

host=$(hostname -s)
cluster=$PWD/cluster
export SLURM_CONF=$cluster/slurm.conf
PATH=$PATH:/usr/sbin

# The daemons check no credentials, and they listen on the address of the host's name.
if getent ahostsv4 "$(hostname)" | grep -qv '^127\.'; then
  echo "the name of this host must resolve to a loopback address only" >&2
  exit 1
fi

# Below the range from which the system picks ports for outgoing connections.
free_port() {
  local port
  while port=$((20000 + RANDOM % 6000 * 2 + $1)); do
    grep -qs ":$(printf %04X "$port") " /proc/net/tcp /proc/net/tcp6 || break
  done
  echo "$port"
}

mkdir -p "$cluster/state" "$cluster/spool"
cat >"$SLURM_CONF" <<END
ClusterName=test
SlurmctldHost=$host(127.0.0.1)
SlurmctldPort=$(free_port 0)
SlurmdPort=$(free_port 1)
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
AuthType=auth/none
CredType=cred/none
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
StateSaveLocation=$cluster/state
SlurmdSpoolDir=$cluster/spool
SlurmctldPidFile=$cluster/controller.pid
SlurmdPidFile=$cluster/node.pid
MailProg=/bin/true
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
SchedulerParameters=batch_sched_delay=0,sched_min_interval=0,sched_interval=1
MaxArraySize=3
NodeName=$host NodeAddr=127.0.0.1 CPUs=3
PartitionName=main Nodes=ALL Default=YES State=UP
END

queue_is_empty() { [ -z "$(squeue --noheader)" ]; }
node_is_idle() { [ "$(sinfo --noheader --format=%t)" = idle ]; }

stop_cluster() {
  scancel --partition=main
  await queue_is_empty
  kill "$controller" "$node"
  wait "$controller" "$node"
}

slurmctld -D >"$cluster/controller.log" 2>&1 &
controller=$!
await grep -q 'Running as primary' "$cluster/controller.log"
slurmd -D >"$cluster/node.log" 2>&1 &
node=$!
trap stop_cluster EXIT
await node_is_idle || { cat "$cluster"/*.log >&2; exit 1; }
