# shellcheck shell=bash
# These functions time commands and print tables of the times. bench/run sources them, after it has
# set `work` to a scratch folder.

declare -A seconds kilobytes

# sample NAME COMMAND...: runs the command once, and adds its time and peak memory to NAME's.
sample() {
  local name=$1 start
  shift
  start=${EPOCHREALTIME/[.,]/}
  command time -f %M -o "${work:?}/memory" "$@" >/dev/null || return
  seconds[$name]+=" $((${EPOCHREALTIME/[.,]/} - start))e-6"
  kilobytes[$name]+=" $(<"$work/memory")"
}

forget_samples() {
  seconds=()
  kilobytes=()
}

# median LIST: of numbers separated by spaces.
median() {
  tr ' ' '\n' <<<"${1# }" | sort -g |
    awk '{ x[NR] = $1 } END { print (x[int((NR + 1) / 2)] + x[int(NR / 2) + 1]) / 2 }'
}

# quotient A B
quotient() {
  awk -v a="$1" -v b="$2" 'BEGIN { printf "%.6f", a / b }'
}

# time_ratio NAME OTHER: how many times as long NAME took.
time_ratio() {
  quotient "$(median "${seconds[$1]}")" "$(median "${seconds[$2]}")"
}

# show TITLE REFERENCE NAME...: a table of the samples, with each time as a multiple of REFERENCE's.
show() {
  local title=$1 reference=$2 name
  shift 2
  printf '\n%s\n  %-32s %9s %8s %9s\n' "$title" '' seconds ratio 'peak MB'
  for name; do
    printf '  %-32s %9.3f %8.2f %9.0f\n' "$name" "$(median "${seconds[$name]}")" \
      "$(time_ratio "$name" "$reference")" "$(quotient "$(median "${kilobytes[$name]}")" 1024)"
  done
}
