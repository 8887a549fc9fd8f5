import { type Relay, Router, type Surroundings } from "@hubwire/transports";
import type { HubSettings } from "./settings.ts";
import type { Telemetry } from "./telemetry.ts";

/** What the hubs and endpoints of one server share. */
export class Host implements Surroundings {
  readonly router: Router;
  readonly relay: Relay | undefined;
  observer: Telemetry | undefined;
  isClosing = false;
  private readonly endings = new Set<Promise<void>>();

  constructor(readonly settings: HubSettings) {
    this.router = new Router(settings.logger);
  }

  /** Notes a connection's last hook, for shutdown to wait for. */
  track(ending: Promise<void>): void {
    this.endings.add(ending);
    ending.then(() => this.endings.delete(ending));
  }

  allEnded(): Promise<unknown> {
    return Promise.all(this.endings);
  }
}
