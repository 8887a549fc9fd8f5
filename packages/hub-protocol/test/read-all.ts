export const limits = { maxMessageBytes: 1024 * 1024, maxDepth: 64 };

export function readAll(protocol, ...chunks) {
  const reader = protocol.createReader(limits);
  const messages = [];
  for (const chunk of chunks) {
    reader.push(Buffer.from(chunk));
    for (let message = reader.next(); message; message = reader.next()) messages.push(message);
  }
  return messages;
}
