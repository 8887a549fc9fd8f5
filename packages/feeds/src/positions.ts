export interface ParsedPosition {
  readonly epoch: string;
  readonly number: number;
  readonly time: number;
}

const POSITION = /^([\w-]{1,22})\.(\d{1,15})\.(\d{1,15})\.[\w-]{1,22}$/;

/** Positions come back from clients, so anything may be given here. */
export function parsePosition(position: string): ParsedPosition | undefined {
  const [, epoch, number, time] = POSITION.exec(position) ?? [];
  return epoch === undefined ? undefined : { epoch, number: Number(number), time: Number(time) };
}

/** The position before a topic's first entry. */
export function firstPosition(epoch: string): string {
  return `${epoch}.0.0.0`;
}

/** For a position that a store has given. */
export function partsOf(position: string): ParsedPosition {
  return parsePosition(position) ?? { epoch: "", number: 0, time: 0 };
}

/** A client's position goes back to it in "start", and may become an event's id, so odd text is replaced. */
export function shownAs(after: string | null | undefined): string {
  return after && /^[!-~]{1,100}$/.test(after) ? after : "unknown";
}
