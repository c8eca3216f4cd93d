# An adapter that does what each request's source tells it to.
while IFS= read -r line; do
  id=${line#*\"id\":}
  id=${id%%,*}
  say() { printf '{"id":%s,%s}\n' "$id" "$1"; }
  case $line in
    *'"op":"hello"'*) say '"protocol":1,"name":"scripted","version":"1","languages":{"qcl":{"features":["sem_arith"]}}' ;;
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
    *'"decline"'*) say '"unsupported":"not yet"' ;;
    *'"refuse"'*) say '"error":{"phase":"syntax","message":"\u001b[2J<b>|`x`\u0007</b>","line":1,"column":4}' ;;
    *) say '"value":1' ;;
  esac
done
