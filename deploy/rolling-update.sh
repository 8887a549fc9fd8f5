#!/bin/sh
# Replaces the replicas of docker-compose.yml with no outage. The new ones start beside the old, which then drain in turn.
set -eu
cd "$(dirname "$0")/.."

old=$(docker compose ps --all --quiet hub)
if [ -z "$old" ]; then
  echo "There is no replica to replace. Start with: docker compose up --build --detach" >&2
  exit 1
fi
set -- $old

docker compose build hub
if ! docker compose up --detach --no-deps --no-recreate --wait --wait-timeout 120 --scale "hub=$(($# * 2))" hub; then
  for id in $(docker compose ps --all --quiet hub); do
    case "$old" in *"$id"*) ;; *) docker rm --force "$id" ;; esac
  done
  echo "The new replicas did not become healthy, and are removed. The old ones go on." >&2
  exit 1
fi

# nginx asks Docker's DNS every 2 s.
sleep 3
for id in $old; do
  docker stop "$id"
  docker rm "$id"
done
