import { type SubmitEvent, useEffect, useState } from "react";
import { newRequestId, request } from "./requests.ts";
import { useTabState } from "./tab-state.ts";

interface Answer {
  id: string;
  topic: string;
}

/** How an answer can end. The server's outcomes come first. */
const ENDINGS = {
  done: "",
  cancelled: "Stopped.",
  failed: "The server could not finish this answer.",
  forgotten: "The server no longer has this answer.",
  unreachable: "The server cannot be reached. Reload the page to go on with this answer.",
};

interface Progress {
  id: string;
  text: string;
  ending?: keyof typeof ENDINGS;
}

/** Begins an answer unless it has begun, and reads it from its first word. `EventSource` reconnects by itself. */
function read({ id, topic }: Answer, onProgress: (progress: Progress) => void): () => void {
  const source = new EventSource(`/words/${id}`);
  let text = "";
  function end(ending: Progress["ending"]): void {
    source.close();
    onProgress({ id, text, ending });
  }
  source.addEventListener("message", ({ data }) => {
    text += data;
    onProgress({ id, text });
  });
  source.addEventListener("end", ({ data }) => end(data));
  source.addEventListener("gap", () => end("forgotten"));
  source.addEventListener("error", () => source.readyState === EventSource.CLOSED && end("unreachable"));
  // Words that have arrived show that the answer has begun, whatever became of this request.
  request("PUT", `/words/${id}`, { topic }).catch(
    () => source.readyState !== EventSource.CLOSED && text === "" && end("unreachable"),
  );
  return () => source.close();
}

export function Words({ isOffline }: { isOffline: boolean }) {
  const [answer, setAnswer] = useTabState<Answer | null>("answer", null);
  const [topic, setTopic] = useState(answer?.topic ?? "hubs");
  const [progress, setProgress] = useState<Progress>();
  const [hasStopFailed, setHasStopFailed] = useState(false);
  const { text, ending } = progress && progress.id === answer?.id ? progress : { text: "", ending: undefined };
  const isWriting = answer !== null && !ending;

  useEffect(() => {
    if (!answer || isOffline) return;
    // After the switch, the words that are shown stay while they are read again.
    return read(answer, (next) =>
      setProgress((old) =>
        old?.id === next.id && old.text.length > next.text.length ? { ...next, text: old.text } : next,
      ),
    );
  }, [answer, isOffline]);

  function write(event: SubmitEvent): void {
    event.preventDefault();
    setHasStopFailed(false);
    setAnswer({ id: newRequestId(), topic });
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
          type={isWriting ? "button" : "submit"}
          disabled={isOffline}
          onClick={() => isWriting && request("DELETE", `/words/${answer.id}`).catch(() => setHasStopFailed(true))}
        >
          {isWriting ? "Stop" : "Write"}
        </button>
      </form>
      <p id="words">{text}</p>
      <output id="ending" className="note">
        {ending ? ENDINGS[ending] : hasStopFailed && "The server has not confirmed the stop."}
      </output>
    </section>
  );
}
