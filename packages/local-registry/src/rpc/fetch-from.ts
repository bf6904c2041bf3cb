import type { RpcAnswer } from './answer.js';

export function fetchFrom(answer: (request: unknown) => RpcAnswer): typeof fetch {
  return async (input, init) => {
    const request = input instanceof Request ? new Request(input, init) : init;
    // A body that is not JSON gets the same parse error as any other that is no request.
    const json = await new Response(request?.body).json().catch(() => undefined);
    request?.signal?.throwIfAborted();
    const { status, body } = answer(json);
    return Response.json(body, { status });
  };
}
