# The demo, as docker-compose.yml scales it.
FROM node:26-slim AS build
WORKDIR /repo
COPY package.json pnpm-lock.yaml pnpm-workspace.yaml tsconfig.base.json tsconfig.json tsdown.config.js ./
COPY src src
COPY packages packages
COPY apps/demo apps/demo
RUN npx -y pnpm@10 install --frozen-lockfile
RUN npx -y pnpm@10 --filter demo build
RUN npx -y pnpm@10 --filter demo deploy --legacy --prod --ignore-scripts out

FROM node:26-slim
WORKDIR /app
COPY --from=build /repo/out .
ENV NODE_ENV=production
USER node
HEALTHCHECK --interval=5s --timeout=3s CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT ?? 3000}/healthz`).then((r) => process.exit(r.ok ? 0 : 1))"]
# Node runs as the first process, so SIGTERM reaches it and starts the drain.
CMD ["node", "dist/main.js"]
