import { useConnection, useHubEvent } from "hubwire/react";
import { useRef, useState } from "react";
import type { LiveConnection } from "./connections.ts";

export function Question({ live }: { live: LiveConnection }) {
  const dialog = useRef<HTMLDialogElement>(null);
  const [question, setQuestion] = useState("…");
  const [verdict, setVerdict] = useState("");
  const isOnline = useConnection(live).state === "online";

  useHubEvent(live, "confirm", (text) => {
    const box = dialog.current as HTMLDialogElement;
    setQuestion(text);
    box.returnValue = "";
    box.showModal();
    return new Promise<boolean>((resolve) =>
      box.addEventListener("close", () => resolve(box.returnValue === "yes"), { once: true }),
    );
  });

  async function ask(): Promise<void> {
    setVerdict("");
    setVerdict(await live.invoke("askMe").catch(() => "The question was cut off. Try it again."));
    dialog.current?.close();
  }

  return (
    <>
      <h2>
        Question <small>a result from the browser</small>
      </h2>
      <div className="row wrap">
        <button type="button" disabled={!isOnline} onClick={ask}>
          Have the server ask me
        </button>
        <output id="answer" className="note">
          {verdict}
        </output>
      </div>
      <dialog ref={dialog} aria-labelledby="question">
        <form method="dialog">
          <p className="note">The server asks, and waits for your answer:</p>
          <h2 id="question">{question}</h2>
          <div className="row">
            <button type="submit" value="yes">
              Yes
            </button>
            <button type="submit" value="no">
              No
            </button>
          </div>
        </form>
      </dialog>
    </>
  );
}
