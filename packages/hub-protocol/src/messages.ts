/** The `type` of each hub message on the wire. */
export const MessageType = {
  Invocation: 1,
  StreamItem: 2,
  Completion: 3,
  StreamInvocation: 4,
  CancelInvocation: 5,
  Ping: 6,
  Close: 7,
  Ack: 8,
  Sequence: 9,
} as const;

/** What the two kinds of call have in common. */
export interface CallFields {
  readonly target: string;
  readonly arguments: readonly unknown[];
  readonly streamIds?: readonly string[];
  /** Read for trace context only. Some clients put credentials here, so they are never logged or sent on. */
  readonly headers?: Readonly<Record<string, string>>;
}

/** Calls a method. */
export interface InvocationMessage extends CallFields {
  readonly type: 1;
  /** Absent when the sender wants no answer. */
  readonly invocationId?: string;
}

/** One item of a stream or upload. */
export interface StreamItemMessage {
  readonly type: 2;
  readonly invocationId: string;
  readonly item: unknown;
}

/** Carries an error, a result (`null` is one), or neither. */
export interface CompletionMessage {
  readonly type: 3;
  readonly invocationId: string;
  readonly result?: unknown;
  readonly error?: string;
}

/** Calls a streaming method. */
export interface StreamInvocationMessage extends CallFields {
  readonly type: 4;
  readonly invocationId: string;
}

/** Cancels a call. */
export interface CancelInvocationMessage {
  readonly type: 5;
  readonly invocationId: string;
}

/** Shows that its sender is still there. */
export interface PingMessage {
  readonly type: 6;
}

/** Ends the connection. */
export interface CloseMessage {
  readonly type: 7;
  readonly error?: string;
  readonly allowReconnect?: boolean;
}

/** Confirms messages, for stateful reconnect. */
export interface AckMessage {
  readonly type: 8;
  readonly sequenceId: number;
}

/** Says where the messages go on after a stateful reconnect. */
export interface SequenceMessage {
  readonly type: 9;
  readonly sequenceId: number;
}

export type CallMessage = InvocationMessage | StreamInvocationMessage;

/** The messages that stateful reconnect numbers and replays. */
export type SequencedMessage = CallMessage | StreamItemMessage | CompletionMessage | CancelInvocationMessage;

/** Any of the nine messages of the SignalR hub protocol, told apart by `type`. */
export type HubMessage =
  | InvocationMessage
  | StreamItemMessage
  | CompletionMessage
  | StreamInvocationMessage
  | CancelInvocationMessage
  | PingMessage
  | CloseMessage
  | AckMessage
  | SequenceMessage;
