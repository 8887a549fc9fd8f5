# docker compose up --build --scale hub=3, then open http://localhost:8080
services:
  redis:
    image: redis:7-alpine
    # The append-only file keeps the chat's history through a restart.
    command: ["redis-server", "--save", "", "--appendonly", "yes"]
    volumes:
      - redis-data:/data
    restart: unless-stopped

  hub:
    build: .
    environment:
      REDIS_URL: redis://redis:6379
      DRAIN_MS: "5000"
      # "on" opens the inspector to everybody who can reach the demo.
      INSPECTOR: ${INSPECTOR:-off}
    depends_on: [redis]
    # The drain, the running calls and the hooks, with room to spare.
    stop_grace_period: 20s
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
    depends_on: [hub]
    restart: unless-stopped

volumes:
  redis-data:
