import { useFeed } from "hubwire/react";
import { useState } from "react";
import type { ChatMessage, Room } from "../../hubs/chat-hub.ts";
import type { ChatConnection } from "../connections.ts";

const PAGE = 20;
const INBOX_SIZE = 100;

/** A message, with a key that it keeps while the page shows it. */
export type Line = ChatMessage & { key: string };

interface OlderPages {
  /** The position that they lead up to. They are void once the feed begins elsewhere, as on a new connection. */
  end: string | undefined;
  lines: Line[];
  isAll: boolean;
  hasFailed: boolean;
}

/** Puts two lists together by time, and keeps the order of each. */
function interleave(one: Line[], other: Line[]): Line[] {
  const rest = [...other];
  const merged = one.flatMap((line) => {
    const later = rest.findIndex(({ at }) => at > line.at);
    return [...rest.splice(0, later < 0 ? rest.length : later), line];
  });
  return [...merged, ...rest];
}

/** A room's messages and the user's direct ones. */
export function useHistory(chat: ChatConnection, room: Room) {
  const said = useFeed(chat, "watch", [room, PAGE]);
  const inbox = useFeed(chat, "inbox", [INBOX_SIZE]);
  const [loaded, setLoaded] = useState<OlderPages>();
  const end = said.firstPosition;
  const older = loaded && loaded.end === end ? loaded : { end, lines: [], isAll: false, hasFailed: false };
  const linesOf = (topic: string, { items, dropped }: typeof said): Line[] =>
    items.map((message, index) => ({ ...message, key: `${topic}:${dropped + index}` }));

  async function showOlder(): Promise<void> {
    try {
      const page = await chat.invoke("older", room, PAGE, older.lines[0]?.key ?? (end as string));
      const lines = [...page.map(({ value, position }) => ({ ...value, key: position })), ...older.lines];
      setLoaded({ end, lines, isAll: page.length < PAGE, hasFailed: false });
    } catch {
      setLoaded({ ...older, hasFailed: true });
    }
  }

  return {
    lines: interleave([...older.lines, ...linesOf(room, said)], linesOf("inbox", inbox)),
    hasGap: said.hasGap || inbox.hasGap,
    error: said.error ?? inbox.error,
    older: { ...older, isOffered: said.items.length >= PAGE && !older.isAll, show: showOlder },
  };
}
