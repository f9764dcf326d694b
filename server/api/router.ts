import { isUtf8 } from 'node:buffer';
import express, { type RequestHandler, type Router } from 'express';
import { LIMITS } from '../../client/domain/limits';
import { englishRefusal } from '../../client/domain/refusal';
import { allowListedOrigins } from '../http/cors';
import { attachmentOperations } from './attachments';
import { calendarOperations } from './calendar';
import { changeOperations } from './changes';
import { commandOperations } from './commands';
import { commentOperations } from './comments';
import { eventOperations } from './events';
import { historyOperations } from './history';
import { meOperations } from './me';
import { memberOperations } from './members';
import { notificationOperations } from './notifications';
import { openApiOperation } from './openapi';
import type { Operation } from './operation';
import { perform, requireCaller } from './perform';
import { projectOperations } from './projects';
import { revertOperations } from './reverts';
import { sectionOperations } from './sections';
import type { ApiServices } from './services';
import { statusOperations } from './status';
import { taskListOperations } from './taskList';
import { taskOperations } from './tasks';
import { transferOperations } from './transfer';
import { trashOperations } from './trash';
import { webhookOperations } from './webhooks';

const OPERATIONS: Operation[] = [
  ...projectOperations,
  // These come before the task routes, whose `:tid` would match words such as "sections".
  ...historyOperations,
  ...sectionOperations,
  ...memberOperations,
  ...webhookOperations,
  ...taskOperations,
  ...commentOperations,
  ...attachmentOperations,
  ...taskListOperations,
  ...changeOperations,
  ...revertOperations,
  ...trashOperations,
  ...commandOperations,
  ...eventOperations,
  ...meOperations,
  ...statusOperations,
  ...notificationOperations,
  ...calendarOperations,
  ...transferOperations,
];

const readJson = express.json({
  limit: LIMITS.jsonBodyBytes,
  type: ['application/json', 'application/*+json'],
  strict: false,
  verify(_request, _response, bytes, charset) {
    // Decoding would silently replace any invalid bytes.
    if (charset === 'utf-8' && !isUtf8(bytes))
      throw englishRefusal(400, 'request.notUtf8', 'The body is not valid UTF-8.');
  },
});

export function apiRouter(services: ApiServices): Router {
  const keyedPaths = OPERATIONS.filter(({ isKeyed }) => isKeyed).map(({ path }) => path);
  const router = express
    .Router()
    .use(allowListedOrigins(services.settings), requireCaller(services, keyedPaths));
  const operations = [...OPERATIONS, openApiOperation(OPERATIONS, services.settings.basePath)];

  for (const path of new Set(operations.map((operation) => operation.path))) {
    const route = router.route(path);
    const here = operations.filter((operation) => operation.path === path);
    for (const operation of here) {
      const handlers = [...(operation.body ? [readJson] : []), perform(operation, services)];
      for (const method of operation.methods) route[method](handlers);
    }
    route.all(refuseOtherMethods(here));
  }
  return router;
}

function refuseOtherMethods(operations: Operation[]): RequestHandler {
  const methods = operations.flatMap((operation) => operation.methods);
  const allowed = [...methods, ...(methods.includes('get') ? ['head'] : [])]
    .join(', ')
    .toUpperCase();
  return (request, response) => {
    response.set('Allow', allowed);
    throw englishRefusal(
      405,
      'request.wrongMethod',
      `This address takes ${allowed}, not ${request.method}.`,
    );
  };
}
