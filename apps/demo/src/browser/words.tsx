import { useConnection } from "hubwire/react";
import { type SubmitEvent, useEffect, useEffectEvent, useState } from "react";
import type { LiveConnection } from "./connections.ts";
import { newRequestId, request } from "./requests.ts";
import { useTabState } from "./tab-state.ts";

/** How an answer can end. The server's outcomes come first. */
const ENDINGS = {
  done: "",
  cancelled: "Stopped.",
  failed: "The server could not finish this answer.",
  forgotten: "The server no longer has this answer.",
};

interface Answer {
  id: string;
  topic: string;
  text: string;
  ending?: keyof typeof ENDINGS;
}

/** Begins an answer unless it has begun, and reads it from its first word. `EventSource` reconnects by itself. */
function read(answer: Answer, onChange: (answer: Answer) => void, onUnreachable: () => void): () => void {
  const source = new EventSource(`/words/${answer.id}`);
  let text = "";
  // After a reload, the words that were shown stay while they are read again.
  const show = (ending?: Answer["ending"]): void =>
    onChange({ ...answer, text: text.length > answer.text.length ? text : answer.text, ending });
  source.addEventListener("message", ({ data }) => {
    text += data;
    show();
  });
  source.addEventListener("end", ({ data }) => show(data));
  source.addEventListener("gap", () => show("forgotten"));
  source.addEventListener("live", () => text.length < answer.text.length && show("forgotten"));
  source.addEventListener("error", () => source.readyState === EventSource.CLOSED && onUnreachable());
  if (answer.text === "") {
    request("PUT", `/words/${answer.id}`, { topic: answer.topic }).catch(
      () => source.readyState !== EventSource.CLOSED && text === "" && onUnreachable(),
    );
  }
  return () => source.close();
}

/** The words need no hub. Its connection only tells whether the page is online. */
export function Words({ live }: { live: LiveConnection }) {
  const [answer, setAnswer] = useTabState<Answer | null>("answer", null);
  const [topic, setTopic] = useState(answer?.topic ?? "hubs");
  const [trouble, setTrouble] = useState("");
  const isOnline = useConnection(live).state === "online";
  const writingId = answer?.ending ? undefined : answer?.id;

  const startReading = useEffectEvent(() => {
    setTrouble("");
    const onChange = (next: Answer): void => {
      setTrouble("");
      setAnswer(next);
    };
    return read(answer as Answer, onChange, () => setTrouble("The server did not answer. Reload the page to go on."));
  });
  useEffect(() => (writingId && isOnline ? startReading() : undefined), [writingId, isOnline]);

  function write(event: SubmitEvent): void {
    event.preventDefault();
    if (!writingId) setAnswer({ id: newRequestId(), topic, text: "" });
  }

  function stop(): void {
    request("DELETE", `/words/${writingId}`).catch(() => setTrouble("The server has not confirmed the stop."));
  }

  return (
    <section>
      <h2>
        Words <small>made up, by server-sent events</small>
      </h2>
      <form className="row" onSubmit={write}>
        <input
          aria-label="Topic"
          value={topic}
          onChange={({ target }) => setTopic(target.value)}
          maxLength={60}
          pattern=".*\S.*"
          autoComplete="off"
          required
        />
        <button
          id="write"
          type={writingId ? "button" : "submit"}
          disabled={!isOnline}
          onClick={writingId ? stop : undefined}
        >
          {writingId ? "Stop" : "Write"}
        </button>
      </form>
      <p id="words">{answer?.text}</p>
      <output id="ending" className="note">
        {answer?.ending ? ENDINGS[answer.ending] : trouble}
      </output>
    </section>
  );
}
