// Paths follow Express 5: they ignore case and a trailing slash, and may have parameters.
import { splitUrl } from "@hubwire/support";
import { match } from "path-to-regexp";

export type Params = Readonly<Record<string, string>>;

/** Where a handler is mounted, in any form that Express's `app.use` takes. */
export type Prefix = string | RegExp | readonly (string | RegExp)[];

export const NO_PARAMS: Params = Object.freeze({});

export function normalizePath(path: string): string {
  return withoutLastSlash(path).toLowerCase();
}

export function withoutLastSlash(path: string): string {
  return path.endsWith("/") ? path.slice(0, -1) : path;
}

export function isPattern(path: string): boolean {
  return /[:*{(]/.test(path);
}

/** A path as it arrives in a request, where all but ASCII is percent-encoded. */
export function asRequested(path: string): string {
  return path.replace(/[^\0-\x7f]+/gu, encodeURIComponent);
}

/** A request's path. One that came through a forward proxy begins with the scheme and host. */
export function pathOf(url: string | undefined): string {
  const { path } = splitUrl(url);
  return path.startsWith("/") ? path : path.replace(/^https?:\/\/[^/]*/i, "");
}

/** Gives the parameters and the rest of a path that fits. With "start", the path may go on after the pattern. */
export type Matcher = (path: string) => { params: Params; rest: string } | undefined;

export function matcherOf(pattern: string, extent: "whole" | "start"): Matcher {
  const text = asRequested(withoutLastSlash(pattern));
  let find: ReturnType<typeof match>;
  try {
    find = match(isPattern(text) ? text : text.replace(/[^\w/%-]/g, "\\$&"), { end: extent === "whole" });
  } catch (cause) {
    const cure = 'Write parameters as Express 5 does: "/rooms/:room", "/files/*path" or "/chat{/:room}".';
    throw new TypeError(`The path pattern ${JSON.stringify(pattern)} is not supported. ${cure}`, { cause });
  }
  return (path) => {
    try {
      const found = find(path);
      if (!found) return undefined;
      const entries = Object.entries(found.params).map(([name, value]) => [name, [value].flat().join("/")]);
      return { params: Object.fromEntries(entries), rest: path.slice(found.path.length) };
    } catch {
      // A parameter is not valid percent-encoding.
      return undefined;
    }
  };
}

/** Gives what may be left of a path after each prefix that it begins with. */
export function stripperOf(prefix: Prefix): (path: string) => string[] {
  const strippers = [prefix].flat().map((one) => {
    if (typeof one === "string") {
      const matcher = matcherOf(one, "start");
      return (path: string) => matcher(path)?.rest;
    }
    return (path: string) =>
      path.search(one) === 0 ? path.replace(new RegExp(one, one.flags.replace("g", "")), "") : undefined;
  });
  // Express 4 takes a slash after the prefix as part of it, and puts one back if the rest has none.
  return (path) => strippers.flatMap((strip) => strip(path)?.replace(/^\/{0,2}/, "/") ?? []);
}
