import { type SubmitEvent, useState } from "react";

interface ComposerProps {
  others: string[];
  /** `to` is empty for the whole room. */
  onSend(text: string, to: string): void;
}

export function Composer({ others, onSend }: ComposerProps) {
  const [to, setTo] = useState("");
  const [text, setText] = useState("");
  // A recipient who has left stays chosen, or a private message could go to the whole room.
  const recipients = to && !others.includes(to) ? [...others, to] : others;

  function send(event: SubmitEvent): void {
    event.preventDefault();
    onSend(text.trim(), to);
    setText("");
  }

  return (
    <form className="row" onSubmit={send}>
      <select
        id="recipient"
        aria-label="To"
        autoComplete="off"
        value={to}
        onChange={({ target }) => setTo(target.value)}
      >
        <option value="">Room</option>
        {recipients.map((name) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
      </select>
      <input
        aria-label="Your message"
        placeholder="Message"
        value={text}
        onChange={({ target }) => setText(target.value)}
        maxLength={500}
        pattern=".*\S.*"
        autoComplete="off"
        required
      />
      <button type="submit">Send</button>
    </form>
  );
}
