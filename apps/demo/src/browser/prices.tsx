import { keepOpen } from "hubwire/client";
import { useConnection } from "hubwire/react";
import { useEffect, useState } from "react";
import type { LiveConnection } from "./connections.ts";

const POINTS = 60;

function pointsOf(prices: number[]): string {
  const [low, high] = [Math.min(...prices) - 0.5, Math.max(...prices) + 0.5];
  return prices.map((price, n) => `${(300 * n) / (POINTS - 1)},${(100 * (high - price)) / (high - low)}`).join(" ");
}

export function Prices({ live }: { live: LiveConnection }) {
  const [isOn, setIsOn] = useState(false);
  const [prices, setPrices] = useState<number[]>([]);
  const isWaiting = useConnection(live).state !== "online" && isOn;
  useEffect(() => {
    if (!isOn) return;
    return keepOpen(live, "prices", [], { onItem: (price) => setPrices((old) => [...old, price].slice(-POINTS)) }).stop;
  }, [live, isOn]);

  return (
    <section>
      <h2>
        Prices <small>a stream of made-up data</small>
      </h2>
      <div className="row spread">
        <button type="button" onClick={() => setIsOn(!isOn)}>
          {isOn ? "Stop prices" : "Start prices"}
        </button>
        {isWaiting ? (
          <span className="note">Waiting for the server</span>
        ) : (
          <b id="price">{prices.at(-1)?.toFixed(2)}</b>
        )}
      </div>
      <svg viewBox="0 0 300 100" preserveAspectRatio="none" role="img">
        <title>The latest prices</title>
        <polyline id="line" points={pointsOf(prices)} />
      </svg>
    </section>
  );
}
