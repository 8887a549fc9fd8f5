import { createReadStream } from "node:fs";
import { Mistake } from "./mistake.ts";

const MAX_BYTES = 64 * 1024 * 1024;
const TIMEOUT_MS = 30_000;

/** The JSON in a file, or at an HTTP address. */
export async function loadDocument(source: string, headers: readonly string[]): Promise<unknown> {
  const isUrl = /^https?:\/\//i.test(source);
  // An address may hold credentials, and the output of a build is often kept.
  const name = isUrl ? source.replace(/\/\/[^/]*@/, "//").replace(/[?#].*/s, "") : source;
  let text: string;
  try {
    text = await textOf(isUrl ? await download(source, headers) : createReadStream(source));
  } catch (error) {
    const { message } = ((error as Error).cause ?? error) as Error;
    throw new Mistake(`Cannot read ${name}: ${message.replaceAll(source, name) || "no connection could be made"}`);
  }
  try {
    return JSON.parse(text);
  } catch {
    throw new Mistake(`${name} is not JSON. Give the inspector's asyncapi.json, or what asyncApi(hubs) returns.`);
  }
}

async function download(url: string, lines: readonly string[]): Promise<AsyncIterable<Uint8Array> | []> {
  const headers = lines.map((line): [string, string] => {
    const [, name, value] = /^([\w-]+):\s*([ -~]*)$/.exec(line) ?? [];
    if (name === undefined || value === undefined) throw new Error('--header takes "Name: value".');
    return [name, value];
  });
  // Another host must not get the headers, which may hold a secret.
  const redirect = headers.length > 0 ? "manual" : "follow";
  const { ok, status, body } = await fetch(url, { headers, redirect, signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (ok) return body ?? [];
  await body?.cancel();
  const cure = status === 401 || status === 403 ? " Give what its authorize asks for with --header." : "";
  throw new Error(`the server answered ${status}.${cure}`);
}

async function textOf(source: AsyncIterable<Uint8Array> | []): Promise<string> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of source) {
    bytes += chunk.length;
    if (bytes > MAX_BYTES) throw new Error(`it is larger than ${MAX_BYTES} bytes.`);
    chunks.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}
