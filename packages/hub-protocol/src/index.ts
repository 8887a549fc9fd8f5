export { camelCaseKeys } from "./dotnet-names.ts";
export { isRecord } from "./fields.ts";
export { HandshakeReader, type HandshakeRequest, HandshakeTooLong, handshakeResponse } from "./handshake.ts";
export { jsonProtocol } from "./json.ts";
export { parseJson, stringifyJson } from "./json-values.ts";
export { messagePackProtocol, pascalCaseMessagePack } from "./message-pack.ts";
export { scanMessagePack } from "./message-pack-scan.ts";
export * from "./messages.ts";
export { type HubProtocol, type MessageReader, ProtocolError, type ReadLimits, tooLarge } from "./protocol.ts";
