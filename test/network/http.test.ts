import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { expect, test } from 'vitest';
import { Http, readText } from '../../src/network/http.ts';

test('the rest of a body is not sent once the server has refused it', async () => {
  const body = [Buffer.alloc(64 * 1024 * 1024)];
  await using server = createServer({ pauseOnConnect: true }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = new URL(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  const http = new Http({});
  const sending = http.send({ method: 'PUT', url, body }, { signal: new AbortController().signal });
  const [socket] = await once(server, 'connection');
  await once(socket.resume(), 'data');
  socket.pause().write('HTTP/1.1 400 Bad Request\r\ncontent-length: 7\r\n\r\nexpired');
  expect(await readText(await sending)).toBe('expired');

  const ending = await new Promise((resolve) => {
    socket.on('data', () => socket.bytesRead >= body[0].length && resolve('all of it came'));
    socket.on('error', () => undefined).on('close', () => resolve('closed'));
    socket.resume();
  });
  socket.destroy();
  http.close();
  expect(ending).toBe('closed');
});
