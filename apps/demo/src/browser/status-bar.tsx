import { type ConnectionStatus, keepOpen } from "hubwire/client";
import { useConnection, useHubEvent } from "hubwire/react";
import { useEffect, useState } from "react";
import type { NodeHealth } from "../health.ts";
import type { ChatConnection, LiveConnection } from "./connections.ts";

/** A node that has not reported for this long has gone. */
const NODE_SILENCE_MS = 3000;
/** The worst first. */
const TROUBLES = [
  ["closed", "Disconnected"],
  ["offline", "Reconnecting"],
  ["connecting", "Connecting"],
] as const;

type Link = ConnectionStatus & Partial<NodeHealth>;

/** Keeps a connection started, and gives its status with the health of its node. */
function useLink(connection: LiveConnection | ChatConnection | undefined): Link {
  const status = useConnection(connection);
  const [health, setHealth] = useState<NodeHealth>();
  // Both hubs have this method.
  useEffect(
    () => connection && keepOpen(connection as LiveConnection, "health", [], { onItem: setHealth }).stop,
    [connection],
  );
  return status.state === "online" ? { ...status, ...health } : status;
}

function summarize(links: Link[]): { label: string; advice?: string } {
  const [state, label] = TROUBLES.find(([trouble]) => links.some((link) => link.state === trouble)) ?? [];
  if (label)
    return { label, advice: state === "closed" ? "The server has ended the connection. Reload the page." : "" };
  if (!links.some((link) => link.isRedisDown)) return { label: "Connected" };
  return { label: "Redis is down", advice: "Messages wait until it is back, and the Online list may lack people." };
}

interface StatusBarProps {
  live: LiveConnection;
  chat: ChatConnection | undefined;
  isOffline: boolean;
  onSwitch(isOffline: boolean): void;
}

export function StatusBar({ live, chat, isOffline, onSwitch }: StatusBarProps) {
  const [liveLink, chatLink] = [useLink(live), useLink(chat)];
  const { label, advice } = summarize(chat ? [liveLink, chatLink] : [liveLink]);
  const offlineHint = "This tab is cut off. Say something in a second tab, then switch back and watch it arrive.";

  return (
    <>
      <div className="status">
        <output id="state" className={label === "Connected" ? "connected" : ""}>
          {label}
        </output>
        <label className="row">
          <input
            id="offline"
            type="checkbox"
            autoComplete="off"
            checked={isOffline}
            onChange={({ target }) => onSwitch(target.checked)}
          />
          Go offline
        </label>
        <span>
          Served by <b id="node">{(chat ? chatLink : liveLink).node ?? "…"}</b>
        </span>
        {liveLink.state === "online" && <Loads live={live} />}
        <InspectorLink />
      </div>
      <p id="advice" role="status">
        {isOffline ? offlineHint : advice}
      </p>
    </>
  );
}

function Loads({ live }: { live: LiveConnection }) {
  const [loads, setLoads] = useState<{ node: string; connections: number; at: number }[]>([]);
  useHubEvent(live, "load", (node, connections) => {
    const at = Date.now();
    setLoads((known) =>
      [...known.filter((load) => load.node !== node && at - load.at < NODE_SILENCE_MS), { node, connections, at }].sort(
        (one, other) => one.node.localeCompare(other.node),
      ),
    );
  });

  return (
    <div className="row wrap">
      Connections per node
      <ul id="loads" className="chips">
        {loads.map(({ node, connections }) => (
          <li key={node}>
            {node} <b>{connections}</b>
          </li>
        ))}
      </ul>
    </div>
  );
}

function InspectorLink() {
  const [mayInspect, setMayInspect] = useState<boolean>();
  useEffect(() => {
    fetch("may-inspect")
      .then((response) => response.json())
      .then(setMayInspect, () => setMayInspect(false));
  }, []);

  if (mayInspect === false) return null;
  return (
    <a id="inspector" href="inspector/" target="_blank" rel="noopener" hidden={!mayInspect}>
      Inspector
    </a>
  );
}
