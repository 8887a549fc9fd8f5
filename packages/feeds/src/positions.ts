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
