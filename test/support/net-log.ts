import { readFileSync } from 'node:fs';

/** Every request, name look-up and connection in one of Chromium's network logs. */
export function networkActivity(log) {
  const { constants, events } = JSON.parse(readFileSync(log, 'utf8'));
  const names = new Map(Object.entries(constants.logEventTypes).map(([name, id]) => [id, name]));
  const isActivity = /^(REQUEST_ALIVE|HOST_RESOLVER_MANAGER_REQUEST|TCP_CONNECT|UDP_CONNECT)$/;
  return events
    .filter(({ type }) => isActivity.test(names.get(type)))
    .map(({ type, params }) => `${names.get(type)} ${JSON.stringify(params)}`);
}
