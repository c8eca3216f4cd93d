#!/usr/bin/env bash
# Builds cargo-fuzz targets and runs them one after another. docs/cargo-fuzz.md says more.
set -euo pipefail

usage() {
  cat >&2 <<'END'
usage: fuzz/campaign.sh [--cpu] [--smoke] [--seed N] SECONDS [TARGET...]
       fuzz/campaign.sh --list

Runs each TARGET, or every one, for SECONDS. Exits with 1 if any found a fault.
  --cpu     count the target's own CPU time, and not the clock's
  --smoke   build without optimising, and start from a few seeds and no earlier campaign
  --seed N  libFuzzer's seed; the default, 0, takes a new one
  --list    print the targets as a JSON array, for a CI matrix

$FUZZ_SEEDS may name a built fuzz-seeds, to save building one.
END
  exit 2
}

cd "$(dirname "$0")/.."
all=$(basename -s .rs fuzz/fuzz_targets/*.rs)
cpu=false smoke=false seed=0
while [[ ${1-} == --* ]]; do
  case $1 in
    --list) echo "[\"${all//$'\n'/\",\"}\"]" && exit ;;
    --cpu) cpu=true && shift ;;
    --smoke) smoke=true && shift ;;
    --seed) [[ ${2-} =~ ^[0-9]+$ ]] || usage; seed=$2 && shift 2 ;;
    *) usage ;;
  esac
done
[[ ${1-} =~ ^[1-9][0-9]*$ ]] || usage
seconds=$1 && shift
for target in "$@"; do
  grep -qxF -- "$target" <<<"$all" || { echo "there is no target \`$target\`; see --list" >&2 && exit 2; }
done

host=$(rustc -vV | sed -n 's/^host: //p')
build=(cargo fuzz build --sanitizer none --target "$host" --target-dir fuzz/target)
if $smoke; then
  work=fuzz/target/smoke profile=debug most_seeds=100
  build+=(--dev) flags=()
  rm -rf "$work"
else
  work=fuzz/target/campaign profile=release most_seeds=100000
  # Favouring fast inputs reads the clock, so a smoke run, which should repeat itself, does not.
  build+=(--codegen-units 16) flags=(-entropic_scale_per_exec_time=1)
fi

if (($#)); then
  for target in "$@"; do "${build[@]}" "$target" || exit 2; done
else
  "${build[@]}" || exit 2
  # shellcheck disable=SC2086 # Names of targets have no blanks.
  set -- $all
fi
# Only these targets' seeds, so that campaigns on other targets can run beside this one.
for target in "$@"; do rm -rf "$work/seeds/$target"; done
seeder=(cargo run --quiet --locked -p clausewise-fuzz-checks --bin fuzz-seeds --)
[[ -x ${FUZZ_SEEDS-} ]] && seeder=("$FUZZ_SEEDS")
"${seeder[@]}" "$work/seeds" "$most_seeds" "$@" || exit 2

# The whole seconds of CPU time that a process has used; it fails once the process has ended.
cpu_time() {
  ps -o time= -p "$1" | awk -F '[-:]' '{ print int($NF + 60 * $(NF-1) + (NF > 2) * 3600 * $(NF-2) + (NF > 3) * 86400 * $1) }'
}

status=0 fuzzer=
trap '[[ -z $fuzzer ]] || kill "$fuzzer"' EXIT
if $cpu; then by_the_clock=0; else by_the_clock=$seconds; fi
echo '| Target | Seconds | Seconds of CPU | Executions | Edges | Result |'
echo '| --- | ---: | ---: | ---: | ---: | --- |'
for target in "$@"; do
  log=$work/$target.log result=clean start=$SECONDS used=0
  # libFuzzer adds what it learns to the first folder, and only reads the others.
  folders=("$work/corpus/$target" "$work/seeds/$target")
  [[ -d fuzz/findings/$target ]] && folders+=("fuzz/findings/$target")
  mkdir -p "${folders[0]}" "fuzz/artifacts/$target"
  # A run may take all the steps that its limit allows, and instrumented steps are slow.
  "fuzz/target/$host/$profile/$target" -max_total_time="$by_the_clock" -seed="$seed" -timeout=120 \
    -max_len=4096 -len_control=0 -dict="$work/seeds/$target.dict" -print_final_stats=1 \
    -artifact_prefix="fuzz/artifacts/$target/" ${flags[@]+"${flags[@]}"} "${folders[@]}" >"$log" 2>&1 &
  fuzzer=$!
  while sleep 0.5 && so_far=$(cpu_time "$fuzzer"); do
    used=$so_far
    # On this signal libFuzzer ends the input at hand, and exits as it does when its time is up.
    if $cpu && ((used >= seconds)); then kill -USR1 "$fuzzer" && break; fi
  done
  wait "$fuzzer" ||
    { result="FAILED, see $log" status=1 && grep -av -e '^#[0-9]' -e NEW_FUNC "$log" | tail -n 150 >&2; }
  fuzzer=
  executions=$(sed -n 's/^stat::number_of_executed_units: *//p' "$log")
  edges=$(sed -n 's/^#[0-9].* cov: \([0-9]*\) .*/\1/p' "$log" | tail -n 1)
  echo "| \`$target\` | $((SECONDS - start)) | $used | $executions | $edges | $result |"
done
exit $status
