import { keepOpen } from "hubwire/client";
import { useHubEvent } from "hubwire/react";
import { useEffect, useState } from "react";
import type { Topic } from "../hubs/live-hub.ts";
import type { LiveConnection } from "./connections.ts";
import { useStickyEnd } from "./scrolling.ts";
import { useTabState } from "./tab-state.ts";

const TOPICS: Topic[] = ["builds", "orders", "alerts"];
const MAX_LINES = 100;

export function News({ live }: { live: LiveConnection }) {
  const [lines, setLines] = useState<{ id: number; topic: Topic; headline: string; at: Date }[]>([]);
  const list = useStickyEnd();
  // A Date arrives as a string over JSON, and the types say so.
  useHubEvent(live, "news", (topic, headline, at) =>
    setLines((old) => [...old, { id: (old.at(-1)?.id ?? 0) + 1, topic, headline, at: new Date(at) }].slice(-MAX_LINES)),
  );

  return (
    <section>
      <h2>
        News <small>made up, and sent to groups</small>
      </h2>
      <div className="row wrap">
        {TOPICS.map((topic) => (
          <Subscription key={topic} live={live} topic={topic} />
        ))}
      </div>
      <ol id="news" ref={list} aria-label="News">
        {lines.map(({ id, topic, headline, at }) => (
          <li key={id}>
            <b className={topic}>{topic}</b>
            {headline}
            <time>{at.toLocaleTimeString("en-GB")}</time>
          </li>
        ))}
      </ol>
    </section>
  );
}

function Subscription({ live, topic }: { live: LiveConnection; topic: Topic }) {
  const [isOn, setIsOn] = useTabState(`news:${topic}`, topic !== "alerts");
  useEffect(() => (isOn ? keepOpen(live, "subscribe", [topic], { onItem() {} }).stop : undefined), [live, topic, isOn]);

  return (
    <label>
      <input type="checkbox" autoComplete="off" checked={isOn} onChange={() => setIsOn(!isOn)} /> {topic}
    </label>
  );
}
