export { type ConnectOptions, type TestConnection, type TestHub, testHub } from "./test-hub.ts";
