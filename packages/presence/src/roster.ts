import { encodeValue } from "@hubwire/hub-protocol";
import { checkName, FactsView, type HubContext } from "@hubwire/hub-runtime";
import { coreOf, type HubServer } from "@hubwire/server";
import { checkOptions, HubError, MAX_TIMER_MS, OPTION_RULES, Unavailable } from "@hubwire/support";
import type { Connection } from "@hubwire/transports";
import * as z from "zod";
import type { RosterItem, RosterList } from "./items.ts";
import { Rooms } from "./rooms.ts";
import { Seat } from "./seat.ts";
import { Watcher } from "./watcher.ts";

/** A state lies in the states of a member, in a list, in an item, in a message. */
const ENVELOPE_DEPTH = 5;

/** The options of a `Roster`. */
export interface RosterOptions {
  /** Rosters with the same name and backplane share their rooms. */
  name: string;
  /** How long a user whose connection or node is lost stays in the room, as away. Default: 5000. */
  graceMs?: number;
  /** The size of one state, as JSON. Default: 1024. */
  maxStateBytes?: number;
  /** The most members of one room. Default: 5000. */
  maxMembers?: number;
}

const RULES = {
  name: z
    .string()
    .min(1)
    .max(200)
    .refine((name) => name.isWellFormed(), "expected well-formed text"),
  graceMs: z.int().min(0).max(MAX_TIMER_MS),
  maxStateBytes: OPTION_RULES.positive,
  maxMembers: OPTION_RULES.positive,
};
const DEFAULTS = { graceMs: 5000, maxStateBytes: 1024, maxMembers: 5000 };

const namesOf = new WeakMap<HubServer, Set<string>>();

/** Who is in each room, on all nodes. A member is present for as long as a stream from `join` is open. */
export class Roster<State = unknown> {
  readonly #rooms: Rooms;

  /** It uses the server's backplane, if there is one, and closes with the server. */
  constructor(hubs: HubServer, options: RosterOptions) {
    const core = coreOf(hubs);
    const settings = { ...DEFAULTS, ...checkOptions(options ?? {}, RULES) };
    const names = namesOf.get(hubs) ?? new Set();
    if (settings.name === undefined) throw new TypeError('A Roster needs the name option, such as { name: "online" }.');
    if (names.has(settings.name))
      throw new Error(`This server has a roster named "${settings.name}" already. Share that one.`);
    namesOf.set(hubs, names.add(settings.name));
    const maxRoomBytes = Math.floor(core.settings.maxSendBufferBytes / 2);
    this.#rooms = new Rooms({ ...settings, maxRoomBytes }, core.cluster?.mesh);
    core.closers.push(() => this.#rooms.close());
  }

  /**
   * Puts the caller into the room, and watches it. Return it from a streaming hub method. It joins at its first step, and
   * leaves when `context.signal` aborts or the iteration ends.
   */
  join(room: string, context: HubContext, state: State): AsyncIterableIterator<RosterItem<State>> {
    const [name, connection, text] = [checkName("room", room), connectionOf(context), this.#encode(state)];
    return new Seat(this.#rooms, name, connection, context.signal, text) as AsyncIterableIterator<RosterItem<State>>;
  }

  /** Watches a room without joining it, until `signal` aborts, the iteration ends or the server closes. */
  watch(room: string, options: { signal?: AbortSignal } = {}): AsyncIterableIterator<RosterItem<State>> {
    const { signal } = checkOptions(options, { signal: z.instanceof(AbortSignal) });
    return new Watcher(this.#rooms, checkName("room", room), signal) as AsyncIterableIterator<RosterItem<State>>;
  }

  /** Replaces the state of the caller's streams in the room, if it has any. Of several in a row, only the last may arrive. */
  update(room: string, context: HubContext, state: State): void {
    const [name, { companions = [] }, text] = [checkName("room", room), connectionOf(context), this.#encode(state)];
    for (const seat of companions) {
      if (seat instanceof Seat && seat.rooms === this.#rooms && seat.roomName === name) seat.setState(text);
    }
  }

  /** The room's members right now. */
  async list(room: string): Promise<RosterList<State>> {
    for await (const item of this.watch(room)) {
      if (item.kind === "snapshot") return { members: item.members, partial: item.partial };
    }
    throw new Unavailable("The room cannot be listed, because its server has closed.");
  }

  #encode(state: State): string {
    const { maxStateBytes } = this.#rooms.settings;
    const text = encodeValue(state, ENVELOPE_DEPTH);
    const bytes = Buffer.byteLength(text);
    if (bytes <= maxStateBytes) return text;
    const message = `A member's state may take ${maxStateBytes} bytes (maxStateBytes), but this one takes ${bytes}.`;
    throw new HubError(message, { code: "stateTooLarge" });
  }
}

function connectionOf(context: HubContext): Connection {
  const connection = FactsView.connectionOf(context);
  if (!connection) throw new TypeError("The second argument must be the hub's this.context.");
  return connection;
}
