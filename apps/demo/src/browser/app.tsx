import { StrictMode, useMemo, useState } from "react";
import { createRoot } from "react-dom/client";
import { Chat } from "./chat/chat.tsx";
import { connectChat, connectLive, PROTOCOLS, type Protocol, TRANSPORTS, type Transport } from "./connections.ts";
import { setOffline } from "./network.ts";
import { News } from "./news.tsx";
import { Picker } from "./picker.tsx";
import { Prices } from "./prices.tsx";
import { Question } from "./question.tsx";
import { StatusBar } from "./status-bar.tsx";
import { useTabState } from "./tab-state.ts";
import { Upload } from "./upload.tsx";
import { Words } from "./words.tsx";

function App() {
  const [transport, setTransport] = useTabState<Transport>("transport", "None");
  const [chosenProtocol, setProtocol] = useTabState<Protocol>("protocol", "json");
  const [name, setName] = useTabState("name", "");
  const [isOffline, setIsOffline] = useState(false);

  const isTextOnly = transport === "ServerSentEvents";
  const protocol = isTextOnly ? "json" : chosenProtocol;
  const live = useMemo(() => connectLive(transport, protocol), [transport, protocol]);
  const chat = useMemo(() => (name ? connectChat(transport, protocol, name) : undefined), [transport, protocol, name]);

  function switchOffline(isOn: boolean): void {
    setOffline(isOn);
    setIsOffline(isOn);
  }

  return (
    <>
      <header>
        <div>
          <h1>Hubwire</h1>
          <p>SignalR hubs on Node. Open a second tab to see both ends.</p>
        </div>
        <div className="row">
          <label htmlFor="transport">Transport</label>
          <Picker id="transport" choices={TRANSPORTS} value={transport} onPick={setTransport} />
        </div>
        <div className="row">
          <label htmlFor="protocol">Protocol</label>
          <Picker id="protocol" choices={PROTOCOLS} value={protocol} onPick={setProtocol} disabled={isTextOnly} />
        </div>
      </header>
      <StatusBar live={live} chat={chat} isOffline={isOffline} onSwitch={switchOffline} />
      <main>
        <Chat chat={chat} name={name} onName={setName} />
        <News live={live} />
        <Prices live={live} />
        <Words live={live} />
        <section>
          <Upload live={live} />
          <Question live={live} />
        </section>
      </main>
    </>
  );
}

createRoot(document.getElementById("page") as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
