# docker compose up --build, then open http://localhost:8080. To deploy a change, run deploy/rolling-update.sh.
services:
  redis:
    image: redis:7-alpine
    # The append-only file keeps the chat's history through a restart.
    command: ["redis-server", "--save", "", "--appendonly", "yes"]
    volumes:
      - redis-data:/data
    healthcheck:
      test: ["CMD-SHELL", "redis-cli ping | grep PONG"]
      interval: 2s
    restart: unless-stopped

  hub:
    build: .
    deploy:
      replicas: 3
    environment:
      REDIS_URL: redis://redis:6379
      DRAIN_MS: "5000"
      # "on" opens the inspector to everybody who can reach the demo.
      INSPECTOR: ${INSPECTOR:-off}
    depends_on:
      redis:
        condition: service_healthy
    # The drain, the running calls, the hooks and the answers that are being written.
    stop_grace_period: 30s
    restart: unless-stopped

  nginx:
    # `resolve` needs 1.27.3 or later.
    image: nginx:1.28-alpine
    environment:
      NGINX_ENVSUBST_OUTPUT_DIR: /etc/nginx
      LISTEN: "8080"
      RUN_DIR: /tmp
      SERVERS: server hub:3000 resolve max_fails=0;
    volumes:
      - ./deploy/nginx.conf.template:/etc/nginx/templates/nginx.conf.template:ro
    ports:
      - "${PORT:-8080}:8080"
    depends_on:
      hub:
        condition: service_healthy
    # With the image's own SIGQUIT, nginx waits for WebSockets that never end, until Docker kills it.
    stop_signal: SIGTERM
    restart: unless-stopped

volumes:
  redis-data:
