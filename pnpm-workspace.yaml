packages:
  - packages/*
  - apps/*

# Lets `pnpm start` and `pnpm test` work on a fresh clone.
verifyDepsBeforeRun: install

catalog:
  "@microsoft/signalr": ^11.0.0
  "@microsoft/signalr-protocol-msgpack": ^10.0.11
  "@msgpack/msgpack": ^3.1.3
  express: ^5.3.0
  fast-check: ~4.5.0
  vitest: ^4.1.12
  ws: ^8.23.4
  zod: ^4.6.7
