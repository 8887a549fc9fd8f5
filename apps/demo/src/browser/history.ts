import { type Following, follow, type TypedConnection } from "hubwire/client";
import type { ChatHub, ChatMessage, Room } from "../hubs/chat-hub.ts";
import { addLine, byId, element, showError } from "./dom.ts";

const PAGE = 20;
const list = byId("messages");
const olderButton = byId("older");

type Chat = TypedConnection<typeof ChatHub>;

/** One room's messages on the page. It lasts through any number of connections, since it keeps its position. */
export class History {
  private following: Following | undefined;
  /** The position of the room's first message, once scrolling back has reached it. */
  private beginning: string | undefined;
  private isClosed = false;

  constructor(
    private readonly room: Room,
    private readonly render: (message: ChatMessage) => HTMLElement,
  ) {
    list.replaceChildren();
    this.offerOlder();
  }

  /** `follow` deals with reconnects. Call this again only for a newly built connection. */
  followOn(chat: Chat): void {
    this.following?.stop();
    this.following = follow<ChatMessage>(chat, "watch", [this.room, PAGE], {
      after: this.following?.position,
      onItem: (message, position) => {
        addLine(list, this.line(message, position));
        this.offerOlder();
        // The button takes room from the list when it appears.
        list.scrollTop = list.scrollHeight;
      },
      onGap: () => addLine(list, element("li", "gap note", "The server no longer has what was said here.")),
      onError: showError,
    });
  }

  async showOlder(chat: Chat): Promise<void> {
    const before = this.oldest;
    if (!before) return;
    const page = await chat.invoke("older", this.room, PAGE, before);
    // A second click, or a change of room, may have overtaken this call.
    if (this.isClosed || before !== this.oldest) return;
    list.prepend(...page.map(({ value, position }) => this.line(value, position)));
    list.scrollTop = 0;
    if (page.length < PAGE) this.beginning = this.oldest;
    this.offerOlder();
  }

  close(): void {
    this.isClosed = true;
    this.following?.stop();
  }

  private get oldest(): string | undefined {
    return list.querySelector<HTMLElement>("[data-position]")?.dataset.position;
  }

  private line(message: ChatMessage, position: string): HTMLElement {
    const line = this.render(message);
    line.dataset.position = position;
    return line;
  }

  private offerOlder(): void {
    olderButton.hidden = list.children.length < PAGE || this.oldest === this.beginning;
  }
}
