import type { Mesh } from "@hubwire/mesh";

const MINIFIED_NAME = /^[\w$]{1,2}$/;
const CURE = "A minifier may have renamed the hub's class. Give the hub the name option in map().";

interface OwnHub {
  readonly path: string;
  /** True if the name is the class's, and so may differ from build to build. */
  readonly hasDefaultName: boolean;
}

/**
 * A hub's name on the backplane defaults to its class's, which a minifier may swap with another's between builds.
 * Heartbeats say which name is at which path, and this finds the nodes that mean another hub by one of our names.
 */
export class HubNames {
  private readonly own = new Map<string, OwnHub>();
  /** For each node, the names under which it has another hub. */
  private readonly crossed = new Map<string, Set<string>>();
  private readonly reported = new Set<string>();

  constructor(private readonly mesh: Mesh) {
    Object.assign(mesh.pulse.about, { hubs: [], paths: [] });
    mesh.peers.on(
      "heartbeat",
      ({ id }, { hubs, paths }) => Array.isArray(hubs) && Array.isArray(paths) && this.compare(id, hubs, paths),
    );
    mesh.peers.on("goodbye", ({ id }) => this.crossed.delete(id));
  }

  add(name: string, hub: OwnHub): void {
    this.own.set(name, hub);
    const { pulse, link } = this.mesh;
    Object.assign(pulse.about, { hubs: [...this.own.keys()], paths: [...this.own.values()].map(({ path }) => path) });
    if (link.state === "up") pulse.announce();
    if (hub.hasDefaultName && MINIFIED_NAME.test(name)) {
      link.settings.logger.warn({ hub: name, path: hub.path }, `A hub's name looks minified. ${CURE}`);
    }
  }

  isOtherHub(name: string, nodeId: string): boolean {
    return this.crossed.size > 0 && this.crossed.get(nodeId)?.has(name) === true;
  }

  private compare(nodeId: string, names: string[], paths: string[]): void {
    const crossed = new Set<string>();
    const ownPaths = [...this.own.values()].map(({ path }) => path);
    for (const [name, { path, hasDefaultName }] of this.own) {
      const [pathThere, nameThere] = [paths[names.indexOf(name)], names[paths.indexOf(path)]];
      if (!hasDefaultName || pathThere === path) continue;
      // A worker may map a hub at any path, so another path alone is no sign of a mix-up.
      const isSuspect = MINIFIED_NAME.test(name) || nameThere !== undefined || ownPaths.includes(pathThere as string);
      if (pathThere !== undefined && isSuspect) crossed.add(name);
      if (crossed.has(name) || nameThere !== undefined) this.report({ hub: name, path, nameThere, pathThere });
    }
    if (crossed.size > 0) this.crossed.set(nodeId, crossed);
    else this.crossed.delete(nodeId);
  }

  private report(fields: { hub: string; path: string; nameThere?: string; pathThere?: string }): void {
    if (this.reported.has(fields.hub)) return;
    this.reported.add(fields.hub);
    const problem =
      "Another node disagrees about which hub is at which path, so the two share no messages for this hub.";
    this.mesh.link.settings.logger.error(fields, `${problem} ${CURE}`);
  }
}
