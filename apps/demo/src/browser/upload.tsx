import { Subject } from "@microsoft/signalr";
import { useConnection } from "hubwire/react";
import { useEffect, useState } from "react";
import type { LiveConnection } from "./connections.ts";

const CHUNK_KB = 25;
const TOTAL_KB = 1000;

interface Progress {
  kb: number;
  state: "running" | "done" | "cut";
}

function upload(live: LiveConnection, onProgress: (progress: Progress) => void): void {
  const chunks = new Subject<string>();
  let [kb, pause] = [0, 0];
  // Base64 is what `bytes()` takes over either protocol.
  const sendChunk = (): void => chunks.next(btoa("x".repeat(CHUNK_KB * 1000)));
  function end(): void {
    clearTimeout(pause);
    onProgress({ kb, state: kb === TOTAL_KB ? "done" : "cut" });
  }
  function next(bytes: number): void {
    kb = bytes / 1000;
    onProgress({ kb, state: "running" });
    // The pause is only there to let you watch.
    if (kb < TOTAL_KB) pause = window.setTimeout(sendChunk, 25);
    else chunks.complete();
  }
  onProgress({ kb, state: "running" });
  live.stream("upload", chunks).subscribe({ next, complete: end, error: end });
  sendChunk();
}

function describe({ kb, state }: Progress): string {
  const part = `${kb} of ${TOTAL_KB} KB`;
  return state === "cut" ? `The upload was cut off after ${part}. Try it again.` : `The server has ${part}.`;
}

export function Upload({ live }: { live: LiveConnection }) {
  const [progress, setProgress] = useState<Progress>();
  const isOnline = useConnection(live).state === "online";
  const mayLoseChunk = progress !== undefined && progress.state !== "done";

  // Microsoft's client tells nobody of a chunk that it could not send. It only leaves a rejection unhandled.
  useEffect(() => {
    if (!mayLoseChunk) return;
    function onLostChunk(event: PromiseRejectionEvent): void {
      event.preventDefault();
      console.warn(event.reason);
      setProgress((old) => old && { ...old, state: "cut" });
    }
    addEventListener("unhandledrejection", onLostChunk);
    return () => removeEventListener("unhandledrejection", onLostChunk);
  }, [mayLoseChunk]);

  return (
    <>
      <h2>
        Upload <small>a stream to the server</small>
      </h2>
      <div className="row">
        <button
          type="button"
          disabled={!isOnline || progress?.state === "running"}
          onClick={() => upload(live, setProgress)}
        >
          Upload 1 MB
        </button>
        <progress value={progress?.kb ?? 0} max={TOTAL_KB} aria-label="Upload" />
      </div>
      <p id="uploaded" className="note">
        {progress ? describe(progress) : "The bytes are made up."}
      </p>
    </>
  );
}
