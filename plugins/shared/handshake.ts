/** Lets another process wait until the watcher has caught up with the files on disk. */
import { randomBytes } from 'node:crypto';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A local socket, or on Windows a named pipe. */
export function createAddress(): string {
  const folder = process.platform === 'win32' ? '\\\\.\\pipe' : tmpdir();
  return join(folder, `strictwind-${randomBytes(6).toString('hex')}.sock`);
}

/** Answers each connection by closing it once `refresh` is done. No data passes. */
export function answerHandshakes(address: string, refresh: () => Promise<void>): void {
  const server = createServer(async (socket) => {
    socket.on('error', () => socket.destroy());
    await refresh();
    socket.end();
  });
  server.on('error', ({ message }) =>
    console.warn(`strictwind: styles may lag behind an edit until the next one: ${message}`),
  );
  server.listen(address);
  // Closing removes the socket's file.
  process.on('exit', () => server.close());
}

/** Never rejects: a watcher that is not listening yet has nothing newer to offer. */
export function waitForWatcher(address: string): Promise<void> {
  return new Promise((resolve) => {
    connect(address)
      .on('error', () => resolve())
      .on('close', () => resolve())
      .resume();
  });
}
