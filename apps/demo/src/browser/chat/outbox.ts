import { submit } from "hubwire/client";
import type { Room } from "../../hubs/chat-hub.ts";
import type { ChatConnection } from "../connections.ts";
import { newRequestId } from "../requests.ts";
import { useTabState } from "../tab-state.ts";

type Address = { room: Room; to?: undefined } | { room?: undefined; to: string };

/** One of the user's own messages, until it has come back in a feed. An unsent one may have arrived all the same. */
export type Draft = Address & { id: string; text: string; state: "pending" | "sent" | "unsent" };

export interface Outbox {
  drafts: Draft[];
  add(text: string, address: Address): void;
  sendAgain(draft: Draft): void;
  remove(id: string): void;
  /** A room that is opened afresh shows only its last messages, so an earlier one would never come back. */
  forgetSent(): void;
}

const withoutSent = (drafts: Draft[]): Draft[] => drafts.filter(({ state }) => state !== "sent");

/** `submit` does all the waiting and repeating. This only remembers what to show meanwhile. */
export function useOutbox(chat: ChatConnection, name: string): Outbox {
  const [drafts, setDrafts] = useTabState<Draft[]>(`outbox:${name}`, [], (stored) =>
    withoutSent(stored).map((draft) => ({ ...draft, state: "unsent" })),
  );

  function mark(id: string, state: Draft["state"]): void {
    setDrafts((all) => all.map((draft) => (draft.id === id ? { ...draft, state } : draft)));
  }

  function remove(id: string): void {
    setDrafts((all) => all.filter((draft) => draft.id !== id));
  }

  function send({ id, text, room, to }: Draft, onSent: () => void): void {
    mark(id, "pending");
    const sent = room ? submit(chat, "say", [room, { id, text }]) : submit(chat, "whisper", [to, { id, text }]);
    sent.then(onSent, () => mark(id, "unsent"));
  }

  return {
    drafts,
    add(text, address) {
      const draft: Draft = { ...address, id: newRequestId(), text, state: "pending" };
      setDrafts((all) => [...all, draft]);
      send(draft, () => mark(draft.id, "sent"));
    },
    // If the first try did arrive, the feed will not bring it again.
    sendAgain: (draft) => send(draft, () => remove(draft.id)),
    remove,
    forgetSent: () => setDrafts(withoutSent),
  };
}
