import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';

/** Stands in for Docker's DNS: it answers every question with the IPv4 addresses that `addresses` then holds. */
export async function startDns(addresses: string[]): Promise<number> {
  const socket = createSocket('udp4').on('message', (query, { port, address }) => {
    const header = [query[0], query[1], 0x81, 0x80, 0, 1, 0, addresses.length, 0, 0, 0, 0];
    // The name as in the question, type A, class IN, ten minutes to live, four bytes.
    const answers = addresses.flatMap((ip) => [0xc0, 12, 0, 1, 0, 1, 0, 0, 2, 88, 0, 4, ...ip.split('.').map(Number)]);
    socket.send(Buffer.from([...header, ...query.subarray(12), ...answers]), port, address);
  });
  await once(socket.bind(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void socket.close());
  return socket.address().port;
}
