# shellcheck shell=bash disable=SC2154
# These are the benchmark's workloads whose objects meet. bench/run sources them, and gives them its
# settings and its functions for building, timing and judging.

# rival NAME MODEL SETTING ITERATIONS SMALL FULL VARIABLE COLUMN COMMAND...
# The command takes a size and the iterations, and prints one figure. With the size SMALL, that must
# be within a third of what the summary's column has for the variable. Then both are timed with FULL.
rival() {
  local name=$1 setting=$3 iterations=$4 small=$5 size=$6 variable=$7 column=$8 round siml
  siml=("$java" -cp "$work/$2" Scenario "$iterations" --every "$iterations" --format summary --set)
  shift 8
  "${siml[@]}" "$setting=$small" |
    awk -F, -v variable="$variable" -v column="$column" -v theirs="$("$@" "$small" "$iterations")" \
      '$3 == variable { ours = $column } END { exit !((theirs - ours) ^ 2 < (ours / 3) ^ 2) }' ||
    fail 1 "$workload: $name disagrees with simc"
  if $quick; then size=$small; fi
  for ((round = 0; round < rounds; round++)); do
    sample 'simc, all threads' "${siml[@]}" "$setting=$size"
    sample "$name" "$@" "$size" "$iterations"
  done
  show "$workload: $setting = $size, $iterations iterations; the statistics agree" \
    'simc, all threads' 'simc, all threads' "$name"
}

# against_cpp BASELINE SCENARIO TARGET SETTING ITERATIONS SMALL FULL VARIABLE COLUMN
against_cpp() {
  build_model "$workload" "$2"
  build_cpp "$1"
  rival 'plain C++' "$workload" "${@:4}" "$work/$1.bin"
  speed_target "$3"
}

# against_mesa EXAMPLE SETTING ITERATIONS SMALL FULL VARIABLE COLUMN
against_mesa() {
  if [[ -z ${MESA_PYTHON:-} ]]; then
    printf '\n%s: left out, since MESA_PYTHON is not set\n' "$workload"
    return
  fi
  build_model "$1" "$examples/$1/$1.scenario"
  rival Mesa "$@" "$MESA_PYTHON" "$bench/mesa/example.py" "$1"
}

# tenfold MODEL ITERATIONS SIZE: times a model at a size, and at a tenth of that.
tenfold() {
  local size=$3 round
  local siml=("$java" -cp "$work/$1" Scenario "$2" --format summary --set)
  if $quick; then size=1000; fi
  build_model "$1" "$bench/models/$1.scenario"
  for ((round = 0; round < rounds; round++)); do
    sample simc "${siml[@]}" "population=$size"
    sample 'simc, a tenth of them' "${siml[@]}" "population=$((size / 10))"
  done
  show "$workload: $size objects" 'simc, a tenth of them' simc 'simc, a tenth of them'
}

run_meeting() {
  local flocking=$examples/flocking/flocking.scenario
  case $workload in
    segregation)
      against_cpp segregation "$examples/schelling/schelling.scenario" 0.5 side 20 100 1118 alike 6
      ;;
    wolf-sheep)
      against_cpp wolf_sheep "$examples/wolf-sheep/wolf-sheep.scenario" 0.5 side 100 200 1000 sheep 6
      ;;
    flocking-shuffled) against_cpp flocking "$flocking" 0.8 birds 100 1000 40000 seen 6 ;;
    flocking-simultaneous)
      sed 's/^shuffled type/simultaneous type/' "$flocking" >"$work/together.scenario"
      against_cpp flocking "$work/together.scenario" 1.3 birds 100 1000 40000 seen 6
      ;;
    network)
      tenfold network 1 1000000
      target 'network: seconds for five million links' "$(median "${seconds[simc]}")" at-most 3
      target 'network: MB for five million links' \
        "$(quotient "$(median "${kilobytes[simc]}")" 1024)" at-most 200
      ;;
    crowd) tenfold crowd 3 1000000 ;;
    mesa-wealth) against_mesa wealth side 10 100 300 coins 7 ;;
    mesa-virus) against_mesa virus nodes 100 1000 10000 state=Resistant 5 ;;
  esac
}
