import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Starts a command that serves, and waits for the address in its greeting. `stop` gives its exit code. */
export async function serve(program: string, args: string[], cwd?: string) {
  const env = { ...process.env, GRATICULE_WORKERS: '2' };
  const child = spawn(program, args, { cwd, env, stdio: ['ignore', 'ignore', 'pipe'] });
  const closed = once(child, 'close');
  let said = '';
  const url = await new Promise<string>((resolve, reject) => {
    child.stderr.on('data', (chunk) => {
      const address = /listening at (\S+) /.exec((said += chunk))?.[1];
      if (address) resolve(address);
    });
    closed.then(() => reject(new Error(`${program} ended without listening:\n${said}`)), reject);
  });
  async function stop() {
    child.kill('SIGTERM');
    return (await closed)[0];
  }
  return { url, stop };
}
