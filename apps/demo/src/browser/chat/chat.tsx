import { useRoster } from "hubwire/react";
import { useState } from "react";
import type { Room } from "../../hubs/chat-hub.ts";
import type { ChatConnection } from "../connections.ts";
import { Picker } from "../picker.tsx";
import { useTabState } from "../tab-state.ts";
import { Composer } from "./composer.tsx";
import { Messages } from "./messages.tsx";
import { useOutbox } from "./outbox.ts";

const ROOMS: Record<Room, string> = { general: "# general", random: "# random", help: "# help" };

interface ChatProps {
  chat: ChatConnection | undefined;
  name: string;
  onName(name: string): void;
}

export function Chat({ chat, name, onName }: ChatProps) {
  return (
    <section className="tall">
      <h2>
        Chat <small>feeds, users and a roster</small>
      </h2>
      {chat ? <SignedIn key={name} chat={chat} name={name} onName={onName} /> : <SignIn onName={onName} />}
    </section>
  );
}

function SignIn({ onName }: Pick<ChatProps, "onName">) {
  const [typed, setTyped] = useState("");
  return (
    <form id="sign-in" action={() => onName(typed.trim().toWellFormed())}>
      <p>Demo sign-in: any name gets a JWT, with no password. So anybody can read your direct messages.</p>
      <div className="row">
        <input
          aria-label="Your name"
          placeholder="Your name"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          maxLength={24}
          pattern=".*\S.*"
          autoComplete="off"
          required
        />
        <button type="submit">Sign in</button>
      </div>
    </form>
  );
}

function SignedIn({ chat, name, onName }: ChatProps & { chat: ChatConnection }) {
  const [room, setRoom] = useTabState<Room>("room", "general");
  const outbox = useOutbox(chat, name);
  const members = useRoster(chat, "enter", [room]).members.toSorted((one, other) => one.id.localeCompare(other.id));
  const others = members.map(({ id }) => id).filter((id) => id !== name);

  function changeRoom(next: Room): void {
    outbox.forgetSent();
    setRoom(next);
  }

  return (
    <div id="chat">
      <div className="row wrap">
        <Picker aria-label="Room" choices={ROOMS} value={room} onPick={changeRoom} />
        <span className="note">Online</span>
        <ul id="online" className="chips" aria-label="Online">
          {members.map(({ id, isAway }) => (
            <li key={id} className={isAway ? "away" : ""}>
              {id}
              {isAway && " (away)"}
            </li>
          ))}
        </ul>
      </div>
      <Messages key={room} chat={chat} name={name} room={room} outbox={outbox} />
      <Composer others={others} onSend={(text, to) => outbox.add(text, to ? { to } : { room })} />
      <p id="signed-in" className="note">
        You are <b>{name}</b>.{" "}
        <button type="button" className="link" onClick={() => onName("")}>
          Change name
        </button>
      </p>
    </div>
  );
}
