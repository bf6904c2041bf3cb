import { IdclawError } from '@idclaw/error-envelope';
import { requestPath } from '@idclaw/rodit-auth';
import { Router, type RouterContext } from '@koa/router';
import { claimedId } from '../observe/audit-entries.js';
import type { Services } from '../wiring/services.js';
import { admit } from './admit.js';
import { admitSubagent, proofIn } from './admit-subagent.js';
import { readJson, requireJsonType, requireObject } from './json-body.js';
import { decodeParameters, parameterNames, parseQuery } from './parameters.js';
import { sendJson } from './reply.js';
import { allowsBody, type Context, type RequestState, type Route } from './route.js';

const ADMIN_ACT = { event: 'admin' };

function serve(declared: Route, services: Services) {
  const label = `${declared.method} ${declared.path}`;
  const names = parameterNames(declared.path);
  const readsBody = allowsBody(declared) && !declared.readsOwnBody;
  const takesBody = declared.body !== undefined && !declared.isBodyOptional;
  const status = Number(Object.keys(declared.replies)[0] ?? 200);
  const audited: Route['audit'] =
    services.audit && (declared.audit ?? (declared.access === 'admin' ? ADMIN_ACT : undefined));

  return async (context: RouterContext<RequestState>) => {
    context.state.route = label;
    if (audited) {
      const tokenId = names.length > 0 && claimedId(context.params.tokenId);
      context.state.audit = { event: audited.event, facts: tokenId ? { tokenId } : undefined };
    }
    if (declared.speaksOAuth) context.state.speaksOAuth = true;
    if (readsBody) requireJsonType(context, { takesBody });
    const proof = proofIn(context, declared);
    let earlyBody: Promise<unknown> | undefined;
    const onWait =
      declared.prefetch &&
      (() => {
        earlyBody = readJson(context);
        // A fault in the body is answered below, after any fault of the caller's.
        earlyBody
          .then(requireObject)
          .then(declared.prefetch)
          .catch(() => {});
      });
    // A proof covers the body. Until that is read, its sender is anyone, as at a login.
    const caller = await admit(
      services,
      context,
      proof ? { ...declared, access: 'public' } : declared,
      onWait,
    );
    const params = decodeParameters(names, context.captures);
    const query = declared.query && parseQuery(context, declared.query);
    const body = readsBody ? requireObject(await (earlyBody ?? readJson(context))) : {};
    const subagent = proof
      ? await admitSubagent(services, context, declared, { proof, body })
      : undefined;
    const note = context.state.audit;
    if (note && subagent)
      [note.caller, note.callerSubagent] = [subagent.tokenId, subagent.delegateId];
    const reply = await declared.handle({ context, params, query, body, caller, subagent });
    if (note && reply && audited?.facts) note.facts = audited.facts(reply);
    if (reply) sendJson(context, status, { ...reply, requestId: context.state.requestId });
  };
}

/** Gives the function that answers a request from the route table. */
export function createRouter(
  routes: readonly Route[],
  services: Services,
): (context: Context) => Promise<void> {
  const router = new Router<RequestState>();
  // The router tries every pattern in turn, which a path with no parameters can do without.
  const exact = new Map<string, ReturnType<typeof serve>>();
  for (const declared of routes) {
    const { method, path } = declared;
    const pattern = path.replace(/\{(\w+)\}/g, ':$1');
    const answer = serve(declared, services);
    router.register(pattern, [method], answer);
    if (pattern === path) exact.set(`${method} ${path}`, answer);
  }
  const dispatch = router.routes();

  async function refuseUnrouted(context: Context): Promise<void> {
    const allowed = router
      .match(context.path, context.method)
      .path.flatMap(({ methods }) => methods);
    if (allowed.length === 0) {
      throw new IdclawError('ENDPOINT_NOT_FOUND', 'There is no such route. GET / lists them.');
    }
    context.set('Allow', allowed.join(', '));
    throw new IdclawError('METHOD_NOT_ALLOWED', `This route takes ${allowed.join(', ')}.`);
  }

  return async (context) => {
    // Koa keeps the path that it parsed, so the router does not repeat the work.
    const answer = exact.get(`${context.method} ${requestPath(context)}`);
    const routed = context as RouterContext<RequestState>;
    await (answer ? answer(routed) : dispatch(routed, () => refuseUnrouted(context)));
  };
}
