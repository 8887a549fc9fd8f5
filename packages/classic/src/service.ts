import { isDeepStrictEqual } from "node:util";
import type { HubSettings, MappedHub, RawEndpoint } from "@hubwire/hub-runtime";
import { passes, type User } from "@hubwire/transports";
import type { Application, Channel } from "./channel.ts";
import { encoderFor, readHubNames } from "./hub-messages.ts";
import { HubsApplication } from "./hubs-application.ts";
import { RawApplication } from "./raw-application.ts";

/** What a request may do, once its user has passed. */
export interface Admission {
  create(channel: Channel): Application;
  /** False if the user may no longer do all that the connection does. */
  renew(application: Application): boolean;
}

/** What a classic path serves: hubs, or one raw endpoint. */
export interface Service {
  readonly settings: HubSettings;
  readonly hubs: readonly MappedHub[];
  /** `undefined` if the user may not connect; a string if `connectionData` is wrong. */
  admit(user: User | undefined, connectionData: string): Promise<Admission | string | undefined>;
}

/** These apply to the connection, which several hubs share, so no hub's own could be honoured. */
const SHARED_OPTIONS = ["authenticate", "userId", "origins", "negotiate", "closeOnTokenExpiry", "transports"] as const;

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
    async admit(user, connectionData) {
      const listed = readHubNames(connectionData)?.map((name) => name.toLowerCase());
      if (!listed) return 'connectionData must look like [{"name":"chathub"}].';
      const unknown = listed.find((name) => !byName.has(name));
      if (unknown !== undefined) return `'${unknown}' Hub could not be resolved.`;
      const allowed = new Map(byName);
      for (const [name, { mapped }] of byName) if (!(await passes(mapped.policy, user, settings))) allowed.delete(name);
      if (listed.length > 0 ? !listed.some((name) => allowed.has(name)) : allowed.size === 0) return undefined;
      return {
        create: (channel) => new HubsApplication(channel, allowed, settings, listed),
        renew: (application) => (application as HubsApplication).reauthorize(allowed),
      };
    },
  };
}

export function rawService(endpoint: RawEndpoint): Service {
  const { settings, policy } = endpoint;
  const admission: Admission = { create: (channel) => new RawApplication(channel, endpoint), renew: () => true };
  return {
    settings,
    hubs: [],
    admit: async (user) => ((await passes(policy, user, settings)) ? admission : undefined),
  };
}
