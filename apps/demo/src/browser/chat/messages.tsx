import { type ReactNode, useEffect, useLayoutEffect } from "react";
import type { Room } from "../../hubs/chat-hub.ts";
import type { ChatConnection } from "../connections.ts";
import { useStickyEnd } from "../scrolling.ts";
import { useHistory } from "./history.ts";
import type { Draft, Outbox } from "./outbox.ts";

interface MessagesProps {
  chat: ChatConnection;
  name: string;
  room: Room;
  outbox: Outbox;
}

export function Messages({ chat, name, room, outbox }: MessagesProps) {
  const { lines, hasGap, error, older } = useHistory(chat, room);
  const list = useStickyEnd();
  const arrived = new Set(lines.filter(({ from }) => from === name).map(({ id }) => id));
  const drafts = outbox.drafts.filter((draft) => !arrived.has(draft.id) && (draft.to || draft.room === room));
  const elsewhere = outbox.drafts.find((draft) => draft.state === "unsent" && draft.room && draft.room !== room)?.room;
  useEffect(() => {
    for (const { id } of outbox.drafts) if (arrived.has(id)) outbox.remove(id);
  });

  // The list moves for what its reader has done, and not for what others say.
  const [olderCount, lastDraft] = [older.lines.length, outbox.drafts.at(-1)?.id];
  useLayoutEffect(() => void (olderCount > 0 && list.current?.scrollTo(0, 0)), [olderCount, list]);
  useLayoutEffect(() => void (lastDraft && list.current?.scrollTo(0, list.current.scrollHeight)), [lastDraft, list]);

  return (
    <>
      {older.isOffered && (
        <button id="older" type="button" onClick={older.show}>
          {older.hasFailed ? "Older messages did not come. Try again" : "Show older messages"}
        </button>
      )}
      <ol id="messages" ref={list} aria-label="Messages" aria-live="polite">
        {lines.map(({ key, from, to, text }) => (
          <Bubble key={key} from={from} to={to} text={text} className={from === name ? "own" : ""} />
        ))}
        {drafts.map((draft) => (
          <Bubble key={draft.id} from={name} to={draft.to} text={draft.text} className={`own draft ${draft.state}`}>
            <Fate draft={draft} outbox={outbox} />
          </Bubble>
        ))}
      </ol>
      {elsewhere && <p className="gap note">A message in # {elsewhere} may not have been sent.</p>}
      {hasGap && <p className="gap note">Some messages are missing, because the server no longer has them.</p>}
      {error && <p className="gap note">The server does not send new messages. Reload the page.</p>}
    </>
  );
}

interface BubbleProps {
  from: string;
  to: string | undefined;
  text: string;
  className: string;
  children?: ReactNode;
}

function Bubble({ from, to, text, className, children }: BubbleProps) {
  return (
    <li className={to ? `${className} direct` : className}>
      <b>{to ? `${from} → ${to}` : from}</b>
      <span>{text}</span>
      {children}
    </li>
  );
}

function Fate({ draft, outbox }: { draft: Draft; outbox: Outbox }) {
  if (draft.state !== "unsent") return draft.state === "pending" && <small>Sending…</small>;
  return (
    <small>
      May not have been sent.{" "}
      <button type="button" className="link" onClick={() => outbox.sendAgain(draft)}>
        Send again
      </button>{" "}
      <button type="button" className="link" onClick={() => outbox.remove(draft.id)}>
        Discard
      </button>
    </small>
  );
}
