import { unescape as percentDecode } from "node:querystring";
import { queryValue } from "@hubwire/support";
import type { Credentials } from "@hubwire/transports";
import { hideSecretValues } from "./secret-values.ts";

const HIDDEN = "[hidden]";
/** Stands for a secret until all are found. It is shorter than any secret, so that hiding one never makes another. */
const PLACEHOLDER = "\uffff";
const MAX_SHOWN_LENGTH = 2000;
/** A shorter value, such as a cookie of "1", is no secret, and hiding it would garble every message. */
const MIN_SECRET_LENGTH = 6;
/** More than this of a message is never searched or shown. It leaves room for a long token across the cut. */
const MAX_SEARCHED_LENGTH = 32 * 1024;
/** It begins only where a word does, or a long word would be read again from each of its places. */
const JWT = /(?<![\w-])(?=[\w-]*eyJ)[\w-]+\.[\w-]+\.[\w-]*/g;
/** Bytes as base64, as a list of numbers, or as JSON.stringify writes a Uint8Array. */
const BYTES = /[\w+/-]{8,}={0,2}|\[\d{1,3}(?:, ?\d{1,3}){5,}\]?|\{"0":\d{1,3}(?:,"\d+":\d{1,3}){5,}\}?/g;

/** A connection, or a request that has none. */
interface Holder {
  readonly ticket?: { readonly token?: string | undefined };
  readonly facts: Credentials | undefined;
}

export function hasToken({ headers, search }: Credentials): boolean {
  return Boolean(headers.authorization || queryValue(search, "access_token"));
}

function secretsOf({ ticket, facts }: Holder): string[] {
  const { authorization = "", cookie = "" } = facts?.headers ?? {};
  const query = [...new URLSearchParams(facts?.search)].filter(([key]) => /^id$|token$/i.test(key));
  const cookies = cookie.split(";").map((pair) => pair.slice(pair.indexOf("=") + 1).trim());
  const all = [
    ticket?.token ?? "",
    authorization.replace(/^\S+ +/, ""),
    ...query.map(([, value]) => value),
    ...cookies,
  ];
  const spellings = new Set(all.flatMap((secret) => [secret, percentDecode(secret)]));
  return [...spellings].filter((secret) => secret.length >= MIN_SECRET_LENGTH);
}

function textOfBytes(written: string): string {
  if (!/^[[{]/.test(written)) return Buffer.from(written, /^[\da-f]+$/i.test(written) ? "hex" : "base64").toString();
  return Buffer.from(written.match(/\d+(?![\d"])/g)?.map(Number) ?? []).toString();
}

/** Text that is fit to show: without the holder's token, access token and cookies, and cut short. */
export function redact(text: string, holder: Holder | undefined): string {
  const secrets = holder ? secretsOf(holder) : [];
  const hideSecrets = (part: string): string => {
    const withoutKnown = secrets.reduce((rest, secret) => rest.replaceAll(secret, PLACEHOLDER), part);
    return hideSecretValues(withoutKnown.replace(JWT, PLACEHOLDER), PLACEHOLDER);
  };
  const hideBytes = (written: string): string => {
    const decoded = textOfBytes(written);
    if (hideSecrets(decoded) === decoded) return written;
    return /^[[{]/.test(written) ? `"${PLACEHOLDER}"` : PLACEHOLDER;
  };
  const hidden = hideSecrets(text.slice(0, MAX_SEARCHED_LENGTH));
  let shown = "";
  let done = 0;
  // Decoding is dear, so it stops where the text is cut.
  for (const { 0: written, index } of hidden.matchAll(BYTES)) {
    if (shown.length + index - done > MAX_SHOWN_LENGTH) break;
    shown += hidden.slice(done, index) + hideBytes(written);
    done = index + written.length;
  }
  shown = (shown + hidden.slice(done)).replaceAll(PLACEHOLDER, HIDDEN);
  const isCut = shown.length > MAX_SHOWN_LENGTH || text.length > MAX_SEARCHED_LENGTH;
  // A copy, since a slice would keep the whole message in memory.
  return Buffer.from(isCut ? `${shown.slice(0, MAX_SHOWN_LENGTH)}…` : shown).toString();
}
