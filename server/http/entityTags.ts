import type { Request } from 'express';

/** A proxy that compresses a reply marks its tag as weak. It still stands for the same content. */
export function tagsIn(request: Request, header: string): string[] | undefined {
  return request
    .get(header)
    ?.split(',')
    .map((tag) => tag.trim().replace(/^W\//, ''));
}
