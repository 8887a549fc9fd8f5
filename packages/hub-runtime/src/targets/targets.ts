import { MAX_TIMER_MS } from "@hubwire/support";
import type {
  CallerClients,
  Clients,
  DisconnectOptions,
  InvokeOptions,
  Presence,
  SingleTarget,
  Target,
} from "../hub/clients.ts";
import { type Audience, checkName, EVERYONE, one, several } from "./audience.ts";
import type { Delivery } from "./delivery.ts";

/** The call or hook that a target was made in. */
interface Origin {
  onAwaitClient(connectionId: string, result: Promise<unknown>, options: InvokeOptions): void;
}

class AudienceTarget implements Target {
  constructor(
    protected readonly delivery: Delivery,
    protected readonly audience: Audience,
  ) {}

  send(name: string, ...args: unknown[]): Promise<void> {
    return this.delivery.send(this.audience, name, args);
  }

  except(...connectionIds: string[]): Target {
    const except = [...this.audience.except, ...connectionIds.map((id) => checkName("connection", id))];
    return new AudienceTarget(this.delivery, { ...this.audience, except });
  }

  list(): Promise<{ connections: Presence[]; partial: boolean }> {
    return this.delivery.list(this.audience);
  }

  count(): Promise<{ count: number; partial: boolean }> {
    return this.delivery.count(this.audience);
  }

  disconnect(options: DisconnectOptions = {}): Promise<void> {
    this.delivery.warnOfUnknown.disconnect(options);
    return this.delivery.guard("disconnect", this.delivery.disconnect(this.audience, options));
  }
}

class ConnectionTarget extends AudienceTarget implements SingleTarget {
  constructor(
    delivery: Delivery,
    private readonly connectionId: string,
    private readonly origin: Origin | undefined,
    private readonly options: InvokeOptions = {},
  ) {
    super(delivery, one("connection", connectionId));
  }

  invoke(name: string, ...args: unknown[]): Promise<unknown> {
    const result = this.delivery.invoke(this.connectionId, name, args, this.options);
    this.origin?.onAwaitClient(this.connectionId, result, this.options);
    return this.delivery.guard("invoke", result, "debug");
  }

  with(options: InvokeOptions): SingleTarget {
    const { timeoutMs = 1 } = options;
    this.delivery.warnOfUnknown.with(options);
    if (!(timeoutMs > 0 && timeoutMs <= MAX_TIMER_MS))
      throw new RangeError(`timeoutMs must be from 1 to ${MAX_TIMER_MS}.`);
    return new ConnectionTarget(this.delivery, this.connectionId, this.origin, { ...this.options, ...options });
  }
}

export class Targets implements Clients {
  constructor(
    protected readonly delivery: Delivery,
    private readonly origin?: Origin | undefined,
  ) {}

  get all(): Target {
    return new AudienceTarget(this.delivery, EVERYONE);
  }

  client(connectionId: string): SingleTarget {
    return new ConnectionTarget(this.delivery, connectionId, this.origin);
  }

  clients(connectionIds: Iterable<string>): Target {
    return new AudienceTarget(this.delivery, several("connection", connectionIds));
  }

  group(name: string): Target {
    return new AudienceTarget(this.delivery, one("group", name));
  }

  groups(names: Iterable<string>): Target {
    return new AudienceTarget(this.delivery, several("group", names));
  }

  user(userId: string): Target {
    return new AudienceTarget(this.delivery, one("user", userId));
  }

  users(userIds: Iterable<string>): Target {
    return new AudienceTarget(this.delivery, several("user", userIds));
  }
}

export class CallerTargets extends Targets implements CallerClients {
  constructor(
    delivery: Delivery,
    private readonly callerId: string,
    origin: Origin,
  ) {
    super(delivery, origin);
  }

  get caller(): SingleTarget {
    return this.client(this.callerId);
  }

  get others(): Target {
    return this.all.except(this.callerId);
  }

  othersInGroup(name: string): Target {
    return new AudienceTarget(this.delivery, one("group", name, [this.callerId]));
  }
}
