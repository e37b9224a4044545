# This script checks for bench/run that a baseline gives the same statistics as simc's model. Both
# files are in one of the formats summary, csv or text.
#
#   awk -v format=FORMAT -v errors=Z [-v from=ITERATION] -f agree.awk FIRST SECOND
#
# They must report the same variables for as many objects, and from the given iteration on each
# mean must be within Z standard errors of the other's.

function add(key, text,    value) {
  value = text == "true" ? 1 : text == "false" ? 0 : text + 0
  keys[key]
  count[run, key]++
  sum[run, key] += value
  squares[run, key] += value * value
}

function mean(run, key) {
  return sum[run, key] / count[run, key]
}

function varianceOfMean(run, key,    n, spread) {
  n = count[run, key]
  spread = squares[run, key] - sum[run, key] * mean(run, key)
  return spread > 0 ? spread / (n - 1) / n : 0
}

function differ(key, how) {
  print "iteration,type,variable " key ": " how > "/dev/stderr"
  failed = 1
}

BEGIN { FS = format == "text" ? "/| [(]|[)]: " : "," }

FNR == 1 { run++ }

format == "text" { add($3 "," $1 "," $2, $4) }

format == "csv" && FNR == 1 { split($0, names, ",") }
format == "csv" && FNR > 1 { for (i = 4; i <= NF; i++) add($1 "," $2 "," names[i], $i) }

format == "summary" && FNR > 1 {
  key = $1 "," $2 "," $3
  keys[key]
  count[run, key] = $4
  sum[run, key] = $5
  squares[run, key] = $7 * $7 * ($4 - 1) + $5 * $6
}

END {
  for (key in keys) {
    if (count[1, key] + 0 != count[2, key] + 0) {
      differ(key, (count[1, key] + 0) " objects against " (count[2, key] + 0))
    } else if (count[1, key] > 1 && key + 0 >= from + 0) {
      compared++
      gap = mean(1, key) - mean(2, key)
      if (gap * gap > errors * errors * (varianceOfMean(1, key) + varianceOfMean(2, key))) {
        differ(key, "mean " mean(1, key) " against " mean(2, key))
      }
    }
  }
  if (!compared) differ("*", "nothing to compare")
  exit failed
}
