// A passphrase is never an argument, which other users and the shell's history could read.
import { createInterface, type Interface } from 'node:readline';
import { Writable } from 'node:stream';
import { Refusal } from '@domain/basics/refusal';

/** Reads passphrases as they are typed, unseen, or else a line each from standard input. */
export class Passphrases {
  private reader?: { input: Interface; lines: AsyncIterator<string> };

  async ask(prompt: string): Promise<string> {
    const { lines } = (this.reader ??= openReader());
    if (process.stdin.isTTY) process.stderr.write(`${prompt}: `);
    const line = await lines.next();
    if (process.stdin.isTTY) process.stderr.write('\n');
    if (!line.done) return line.value;
    const remedy = 'Type it when asked, or send it as a line on standard input.';
    throw new Refusal({ cause: `${prompt} was not given.`, remedy });
  }

  /** Asked for twice where it is typed, since a slip could not be seen. */
  async askNew(name: string): Promise<string> {
    const passphrase = await this.ask(`A new passphrase for ${name}`);
    if (!process.stdin.isTTY || passphrase === (await this.ask('The same again'))) {
      return passphrase;
    }
    throw new Refusal({ cause: 'The two passphrases differ.', remedy: 'Try again.' });
  }

  /** Gives the terminal back, so that Ctrl+C stops the work that follows. */
  close(): void {
    this.reader?.input.close();
  }
}

function openReader(): { input: Interface; lines: AsyncIterator<string> } {
  const unseen = new Writable({ write: (_chunk, _encoding, done) => done() });
  const terminal = process.stdin.isTTY;
  const input = createInterface({ input: process.stdin, output: unseen, terminal, historySize: 0 });
  return { input, lines: input[Symbol.asyncIterator]() };
}
