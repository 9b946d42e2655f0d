import { setMaxListeners } from 'node:events';
import type { Agent, ClientRequest } from 'node:http';
import { HttpProxyAgent } from 'http-proxy-agent';
import { HttpsProxyAgent } from 'https-proxy-agent';
import { errorKindFromStatus, ServiceError } from './call.ts';

/** Without this, an agent would present the proxy's refusal as if it were the service's answer. */
function refusal(proxy: URL, target: URL, status: number): ServiceError {
  const variable = `${target.protocol.slice(0, -1)}_proxy`;
  const advice = status === 407 ? `; check the user name and password in ${variable}` : '';
  const kind = errorKindFromStatus(status) === 'transient' ? 'transient' : 'permanent';
  return new ServiceError(kind, `the proxy ${proxy.host} answered ${status} for ${target.host}${advice}`);
}

function tunnelling(proxy: URL, target: URL, options: object): Agent {
  const agent = new HttpsProxyAgent(proxy, options);
  const connect = agent.connect.bind(agent);
  agent.connect = async (request, where) => {
    let status = 200;
    request.once('proxyConnect', ({ statusCode }: { statusCode: number }) => {
      status = statusCode;
    });
    const socket = await connect(request, where);
    if (status === 200) return socket;
    socket.destroy();
    throw refusal(proxy, target, status);
  };
  return agent;
}

function forwarding(proxy: URL, target: URL, options: object): Agent {
  const agent = new HttpProxyAgent(proxy, options);
  const addRequest = agent.addRequest.bind(agent);
  agent.addRequest = (request, where) => {
    (request as ClientRequest).prependOnceListener('response', (answer) => {
      if (answer.statusCode !== 407) return;
      request.emit('error', refusal(proxy, target, 407));
      answer.resume();
    });
    addRequest(request, where);
  };
  return agent;
}

export function agentThrough(proxy: URL, target: URL): Agent {
  // An agent does not know of a socket that still waits for its tunnel, and that one would keep the process alive.
  const destroyed = new AbortController();
  setMaxListeners(0, destroyed.signal);
  const options = { keepAlive: true, signal: destroyed.signal };
  const agent = (target.protocol === 'https:' ? tunnelling : forwarding)(proxy, target, options);
  const destroy = agent.destroy.bind(agent);
  agent.destroy = () => {
    destroy();
    destroyed.abort();
  };
  return agent;
}
