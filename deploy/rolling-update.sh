#!/bin/sh
# Replaces the replicas of docker-compose.yml. The new ones start beside the old, which then drain in turn.
# The argument is how many there should be afterwards. Default: 3.
set -eu
cd "$(dirname "$0")/.."

replicas=${1:-3}
old=$(docker compose ps --all --quiet hub)
if [ -z "$old" ]; then
  echo "There is no replica to replace. Start with: docker compose up --build --detach" >&2
  exit 1
fi
set -- $old

new() {
  docker compose ps --all --quiet hub | grep -vxF "$old" || true
}

give_up() {
  for id in $(new); do docker rm --force "$id"; done
  echo "$1 The new replicas are removed, and the old ones go on." >&2
  exit 1
}

docker compose build hub
trap 'give_up "Interrupted."' INT TERM
docker compose up --detach --no-deps --no-recreate --scale "hub=$(($# + replicas))" hub || give_up "Compose failed."

# Compose's own --wait would also fail for a broken old replica, which may be the reason for this deploy.
healthy=0
for _ in $(seq 120); do
  states=$(docker inspect --format '{{.State.Health.Status}}' $(new) || true)
  healthy=$(echo "$states" | grep -cx healthy || true)
  if [ "$healthy" -eq "$replicas" ] || echo "$states" | grep -qx unhealthy; then break; fi
  sleep 1
done
[ "$healthy" -eq "$replicas" ] || give_up "Only $healthy of $replicas became healthy."
trap - INT TERM

# nginx asks Docker's DNS every 2 s.
sleep 3
for id in $old; do
  docker stop "$id"
  docker rm "$id"
done
