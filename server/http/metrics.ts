import type { RequestHandler } from 'express';

export interface Metrics {
  recordRequest(labels: { method: string; route: string; status: number }, ms: number): void;
  serve: RequestHandler;
}

export async function createMetrics(): Promise<Metrics> {
  const { collectDefaultMetrics, Histogram, Registry } = await import('prom-client');
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });
  const durations = new Histogram({
    name: 'lockstep_http_request_duration_seconds',
    help: 'How long requests took.',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.001, 0.005, 0.025, 0.1, 0.5, 2.5],
    registers: [registry],
  });

  return {
    recordRequest: (labels, ms) => durations.observe(labels, ms / 1000),
    async serve(_request, response) {
      response.type(registry.contentType).send(await registry.metrics());
    },
  };
}
