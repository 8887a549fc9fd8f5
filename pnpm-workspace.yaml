packages:
  - packages/*
  - apps/*

catalog:
  "@microsoft/signalr": ^11.0.0
  "@microsoft/signalr-protocol-msgpack": ^10.0.11
  "@msgpack/msgpack": ^3.1.3
  "@nestjs/common": ^11.2.14
  "@nestjs/core": ^11.2.14
  "@opentelemetry/api": ^1.10.0
  "@types/react": ^19.3.4
  eventsource-parser: ^4.1.3
  express: ^5.3.0
  fast-check: ~4.5.3
  ioredis: ^6.2.0
  jose: ^6.3.1
  path-to-regexp: ^8.3.0
  preact: ^11.3.0
  react: ^19.3.1
  react-dom: ^19.3.1
  vitest: ^4.1.12
  ws: ^8.23.4
  zod: ^4.6.7

# Lets `pnpm start` and `pnpm test` work on a fresh clone.
verifyDepsBeforeRun: install

# Later versions bring the native bufferutil, which ws would then pick up in every test and in the benchmark.
overrides:
  signalr-client>websocket: 1.0.31

# Microsoft's client 11 loads tough-cookie without declaring it, and must not find the old one of another client.
packageExtensions:
  "@microsoft/signalr@11":
    dependencies:
      tough-cookie: ^6.1.1

# These work without their install scripts, so installing compiles nothing.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - es5-ext
  - websocket
