import { isDeepStrictEqual } from "node:util";
import type { HubSettings, MappedHub, RawEndpoint } from "@hubwire/hub-runtime";
import type { Destination } from "@hubwire/transports";
import type { Admission, Door } from "@hubwire/transports/dialect";
import type { Application, Channel } from "./channel.ts";
import { encoderFor, readHubNames } from "./hub-messages.ts";
import { HubsApplication } from "./hubs-application.ts";
import { RawApplication } from "./raw-application.ts";

/** What a classic path serves: hubs, or one raw endpoint. */
export interface Service {
  readonly settings: HubSettings;
  readonly hubs: readonly MappedHub[];
  readonly destinations: readonly Destination[];
  /** The hubs that a request's `connectionData` lists, or a text that says what is wrong with it. */
  listedIn(connectionData: string): Destination[] | string;
  create(channel: Channel, door: Door, admission: Admission): Application;
}

/** These options apply to a whole connection, so all hubs on one classic path must agree on them. */
const SHARED_OPTIONS = [
  "authenticate",
  "userId",
  "origins",
  "negotiate",
  "closeOnTokenExpiry",
  "transports",
  "compression",
] as const;

export function hubsService(hubs: readonly MappedHub[]): Service {
  const { settings } = hubs[0] as MappedHub;
  const differing = SHARED_OPTIONS.find((option) =>
    hubs.some((hub) => !isDeepStrictEqual(hub.settings[option], settings[option])),
  );
  if (differing) throw new TypeError(`Hubs on one classic path must share the option "${differing}". Map them apart.`);
  const byName = new Map(
    hubs.map((mapped) => [mapped.name.toLowerCase(), { mapped, encoder: encoderFor(mapped.name) }]),
  );
  return {
    settings,
    hubs,
    destinations: [...byName.values()].map(({ mapped }) => mapped.destination),
    listedIn(connectionData) {
      const names = readHubNames(connectionData)?.map((name) => name.toLowerCase());
      if (!names) return 'connectionData must look like [{"name":"chathub"}].';
      const unknown = names.find((name) => !byName.has(name));
      if (unknown !== undefined) return `'${unknown}' Hub could not be resolved.`;
      return names.flatMap((name) => byName.get(name)?.mapped.destination ?? []);
    },
    create: (channel, door, { allowed, asked }) => new HubsApplication(channel, door, byName, allowed, asked, settings),
  };
}

export function rawService(endpoint: RawEndpoint): Service {
  return {
    settings: endpoint.settings,
    hubs: [],
    destinations: [endpoint.destination],
    listedIn: () => [],
    create: (channel) => new RawApplication(channel, endpoint),
  };
}
