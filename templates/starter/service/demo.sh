#!/bin/sh
# Starts the server on a free port, runs the client against it, and stops the server. $1 is the folder of the programs.
set -eu
programs=${1:-build}
folder=$(mktemp -d)
mkfifo "$folder/url"

"$programs/@PROGRAM@-server" 0 >"$folder/url" &
server=$!
trap 'kill "$server" 2>/dev/null || true; wait; rm -r "$folder"' EXIT
trap 'exit 1' INT TERM

read -r url <"$folder/url"
echo "The server listens at $url"
"$programs/@PROGRAM@-client" "$url"
