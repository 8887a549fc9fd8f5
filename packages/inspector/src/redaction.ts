import { unescape as percentDecode } from "node:querystring";
import type { Connection } from "@hubwire/transports";

const HIDDEN = "[hidden]";
/** Stands for a secret until all are found. It is shorter than any secret, so that hiding one never makes another. */
const PLACEHOLDER = "\uffff";
const MAX_SHOWN_LENGTH = 2000;
/** A shorter value, such as a cookie of "1", is no secret, and hiding it would garble every message. */
const MIN_SECRET_LENGTH = 6;
/** More than this of a message is never searched or shown. It leaves room for a long token across the cut. */
const MAX_SEARCHED_LENGTH = 32 * 1024;
const JWT = /\beyJ[\w-]{6,}\.[\w-]+\.[\w-]*/g;
const SECRET_NAME = String.raw`[\w-]{0,30}(?:token|password|secret|authorization|cookie)`;
/** The string value of a JSON property whose name says that it is a secret. */
const SECRET_PROPERTY = new RegExp(String.raw`("${SECRET_NAME}"\s*:\s*)"(?:[^"\\]|\\.)*"?`, "gi");
/** The same, in JSON that is itself inside a JSON string. */
const QUOTED_SECRET_PROPERTY = new RegExp(
  String.raw`(\\"${SECRET_NAME}\\"\s*:\s*)\\"(?:[^"\\]|\\[^"\\]|\\\\(?:\\.|[^"\\]))*(?:\\")?`,
  "gi",
);

function secretsOf({ ticket, facts }: Connection): string[] {
  const { authorization = "", cookie = "" } = facts?.headers ?? {};
  const query = [...new URLSearchParams(facts?.search)].filter(([key]) => /^id$|token$/i.test(key));
  const cookies = cookie.split(";").map((pair) => pair.slice(pair.indexOf("=") + 1).trim());
  const all = [ticket.token ?? "", authorization.replace(/^\S+ +/, ""), ...query.map(([, value]) => value), ...cookies];
  const spellings = new Set(all.flatMap((secret) => [secret, percentDecode(secret)]));
  return [...spellings].filter((secret) => secret.length >= MIN_SECRET_LENGTH);
}

/** Text that is fit to show: without the connection's token, access token and cookies, and cut short. */
export function redact(text: string, connection: Connection | undefined): string {
  let shown = text.slice(0, MAX_SEARCHED_LENGTH);
  for (const secret of connection ? secretsOf(connection) : []) shown = shown.replaceAll(secret, PLACEHOLDER);
  shown = shown
    .replaceAll(PLACEHOLDER, HIDDEN)
    .replace(JWT, HIDDEN)
    .replace(SECRET_PROPERTY, `$1"${HIDDEN}"`)
    .replace(QUOTED_SECRET_PROPERTY, `$1\\"${HIDDEN}\\"`);
  const isCut = shown.length > MAX_SHOWN_LENGTH || text.length > MAX_SEARCHED_LENGTH;
  // A copy, since a slice would keep the whole message in memory.
  return Buffer.from(isCut ? `${shown.slice(0, MAX_SHOWN_LENGTH)}…` : shown).toString();
}
