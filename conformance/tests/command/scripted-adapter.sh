# An adapter that does what each request's source tells it to.
while IFS= read -r line; do
  id=${line#*\"id\":}
  id=${id%%,*}
  say() { printf '{"id":%s,%s}\n' "$id" "$1"; }
  case $line in
    *'"op":"hello"'*) say '"protocol":1,"name":"scripted","version":"1","languages":{"qcl":{"features":["'"${FEATURE:-sem_arith}"'"]},"fel":{'"${FEL:-}"'}}' ;;
    *'"edition":"2026-05"'*) say '"value":5' ;;
    *'"crash"'*) echo 'last words' >&2; exit 3 ;;
    *'"kill"'*) kill -9 $$ ;;
    *'"half-line"'*) printf '{"id":'; exit 1 ;;
    *'"orphan"'*) sleep 60 & exit 1 ;;
    *'"hang"'*) sleep 60 & echo $! > sleeper.tmp; mv sleeper.tmp sleeper.pid; wait ;;
    *'"not-json"'*) echo 'debugging output' ;;
    *'"not-utf8"'*) printf '"\377"\n' ;;
    *'"wrong-id"'*) id=99; say '"value":1' ;;
    *'"no-answer"'*) say '"note":1' ;;
    *'"two-answers"'*) say '"value":1,"error":{"phase":"syntax"}' ;;
    *'"bad-phase"'*) say '"error":{"phase":"parse"}' ;;
    *'"wrong-op"'*) say '"accepted":true' ;;
    *'"bad-value"'*) say '"value":{"$int":"one"}' ;;
    *'"deep"'*) head -c 100000 /dev/zero | tr '\0' '['; echo ;;
    *'"endless"'*) cat /dev/zero ;;
    *'"stop-reading"'*) say '"value":1'; sleep 60 ;;
    *'"noisy"'*) head -c 300000 /dev/zero >&2; say '"value":1' ;;
    *'"windows"'*) printf '\357\273\277{"id":%s,"value":1,"error":null,"new":2}\r\n' "$id" ;;
    *'"parting"'*) say '"value":1'; exit 3 ;;
    *'"poison"'*) poisoned=1; say '"value":1' ;;
    *'"victim"'*) say "\"value\":$((1 + ${poisoned:-0}))" ;;
    *'"drip"'*) drops=$((${drops:-0} + 1)); say '"value":1' ;;
    *'"bucket"'*) say "\"value\":$((1 + ${drops:-0} / 9))" ;;
    *'"coin"'*) if rm heads 2>/dev/null; then say '"value":1'; else : > heads; say '"value":2'; fi ;;
    *'"chatty"'*) echo 'a trace of the work' >&2; say '"value":1' ;;
    *'"half-pair"'*) say '"error":{"phase":"syntax","message":"at \\ \ud83d"}' ;;
    *'"wide"'*) printf '{"id":%s,"value":[' "$id"; yes 0, | head -n 1100000 | tr -d '\n'; echo '0]}' ;;
    *'"decline"'*) say '"unsupported":"not yet"' ;;
    *'"refuse"'*) say '"error":{"phase":"syntax","message":"\u001b[2J<b>|`x`\u0007</b>","line":1,"column":4}' ;;
    *) say '"value":1' ;;
  esac
done
