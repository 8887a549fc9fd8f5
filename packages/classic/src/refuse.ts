import { type Response, reply } from "@hubwire/support";
import type { Connection } from "@hubwire/transports";

/** Refuses one of a connection's requests, and tells the debug log and the inspector. */
export function refuse(connection: Connection, response: Response, code: number, reason: string): void {
  connection.note("refusal", { code, reason });
  reply(response, code, reason);
}
