import { type HubHandle, MappedHub, RawEndpoint, type RawHandle } from "@hubwire/hub-runtime";
import { coreOf, type HubServer } from "@hubwire/server";
import { checkOptions } from "@hubwire/support";
import { normalizePath } from "@hubwire/transports";
import * as z from "zod";
import { ClassicRoute } from "./route.ts";
import { hubsService, rawService } from "./service.ts";

/** Options for one classic path. */
export interface ClassicOptions {
  /** The path as clients see it, where a proxy strips a prefix: `/sub/signalr`. Default: the path of the request. */
  publicPath?: string;
}

const RULES = { publicPath: z.string().regex(/^\/(?!\/)[^?#\s]*$/, 'expected a path such as "/sub/signalr"') };

/**
 * Serves classic ASP.NET SignalR 2.x clients at a path, usually `/signalr`, from hubs that are mapped already.
 * Given a raw endpoint's handle in place of the list, it serves a PersistentConnection.
 */
export function mapClassic(
  hubs: HubServer,
  path: string,
  handles: readonly Pick<HubHandle, "groups">[] | RawHandle,
  options: ClassicOptions = {},
): void {
  const publicPath = checkOptions(options, RULES).publicPath?.replace(/\/$/, "");
  const core = coreOf(hubs);
  const mapped = [handles].flat().map((handle) => core.mappedBy(handle));
  const [first] = mapped;
  const isRaw = first instanceof RawEndpoint && !Array.isArray(handles);
  if (!isRaw && !(first && mapped.every((entry) => entry instanceof MappedHub))) {
    throw new TypeError(
      "mapClassic takes a list of what this server's map returned, or what its mapConnection returned.",
    );
  }
  const service = isRaw ? rawService(first) : hubsService(mapped as MappedHub[]);
  core.router.add(path, new ClassicRoute(`classic:${normalizePath(String(path))}`, service, core, publicPath));
}
