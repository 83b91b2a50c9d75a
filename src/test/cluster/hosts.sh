# shellcheck shell=bash
# A server and workers, each in a network namespace of its own, joined by a bridge in one more. Host 0 is the server.
# Nothing here touches the machine's own network.

earshot=${EARSHOT:-$PWD/earshot}
data=${EARSHOT_TEST_DATA:-../shared}/data/sonicom
# A coarser precision or grid makes the runs shorter.
precision=${PRECISION:-0.5}
grid=${GRID:-2112}
lab=earshot$$
work=$(mktemp -d)
api=http://127.0.0.1:7440/api
pids=()
# The host that `ask` asks.
server=0
export EARSHOT_OPTS="-Xmx1g -XX:+UseSerialGC -Djava.io.tmpdir=$work"

say() {
  printf '%5d s  %s\n' "$SECONDS" "$*"
}

fail() {
  say "FAILED: $*"
  tail -n 8 "$work"/*.log
  exit 1
}

# await SECONDS WHAT COMMAND...
await() {
  local deadline=$((SECONDS + $1)) what=$2
  shift 2
  until "$@" >/dev/null 2>&1; do
    [ "$SECONDS" -lt "$deadline" ] || fail "waited in vain for $what"
    sleep 0.25
  done
}

in_switch() {
  ip netns exec "$lab" "$@"
}

make_hosts() {
  trap remove_hosts EXIT
  "$earshot" keys "$work/keys"
  ip netns add "$lab"
  in_switch ip link add bridge0 type bridge
  in_switch ip link set bridge0 up
  for host in "$@"; do
    ip netns add "$lab-$host"
    in_switch ip link add "port$host" type veth peer name eth0 netns "$lab-$host"
    in_switch ip link set "port$host" master bridge0 up
    ip -n "$lab-$host" address add "10.74.41.1$host/24" dev eth0
    ip -n "$lab-$host" link set eth0 up
    ip -n "$lab-$host" link set lo up
  done
}

remove_hosts() {
  disown -a
  for namespace in $(ip netns list | cut -d ' ' -f 1 | grep -E "^$lab(-|$)"); do
    ip netns pids "$namespace" | xargs -r kill -KILL
    ip netns delete "$namespace"
  done
  rm -rf "$work"
}

# launch HOST ARGUMENTS...
launch() {
  local host=$1
  shift
  EARSHOT_CACHE=$work/cache$host ip netns exec "$lab-$host" "$earshot" "$@" >>"$work/host$host.log" 2>&1 &
  pids[host]=$!
}

start() {
  if [ "$1" = 0 ]; then
    launch 0 serve --data "$work/data" --threads 0 --cluster --cluster-host 10.74.41.10 --keys "$work/keys"
    await 600 "the server" ask workers
  else
    launch "$1" worker --join 10.74.41.10 --keys "$work/keys" --threads 1
  fi
}

# stop HOST SIGNAL
stop() {
  kill -s "$2" "${pids[$1]}"
  wait "${pids[$1]}" 2>/dev/null || true
}

# Packets vanish, and nobody is told.
cut_off() {
  in_switch ip link set "port$1" nomaster
}

connect() {
  in_switch ip link set "port$1" master bridge0
}

# ask PATH [CURL OPTIONS...]
ask() {
  local path=$1
  shift
  ip netns exec "$lab-$server" curl --silent --show-error --fail --noproxy '*' --max-time 60 "$@" "$api/$path"
}

# holds PATH JQ-CONDITION
holds() {
  ask "$1" | jq -e "$2"
}

upload() {
  ask "files?name=$(basename "$1")" --data-binary "@$1" | jq .id
}

upload_study() {
  trials[server]=$(upload "$data/trials.csv")
  hrtfs[server]=$(for file in "$data"/hrtf/*.sofa; do upload "$file"; done | paste -s -d ,)
}

# submit OPTIONS-AS-JSON: prints the id of a new run of all six listeners.
submit() {
  jq -n "{kind: \"fit\", trials: ${trials[server]}, hrtf: [${hrtfs[server]}], precision: $precision, grid: $grid} + $1" |
    ask runs --data @- | jq -r .id
}

await_done() {
  await 600 "run $1 to end" holds "runs/$1" '.finished != null'
  holds "runs/$1" '.state == "done"' >/dev/null || fail "the run ended as $(ask "runs/$1")"
}
