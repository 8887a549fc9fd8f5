export { type ConnectOptions, type TestConnection, type TestHub, testHub } from "@hubwire/testing";
