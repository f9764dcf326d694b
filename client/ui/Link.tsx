import { createContext, use, type ComponentProps, type Context, type ReactNode } from 'react';

/** The path under which the app is served, or empty at the root. */
export const BasePath: Context<string> = createContext('');

export function useBasePath(): string {
  return use(BasePath);
}

/** Renders a plain link with the base path. Unlike the router's, it costs next to nothing. */
export function Link(props: ComponentProps<'a'>): ReactNode {
  const base = useBasePath();
  return base && props.href?.startsWith('/') ? (
    <a {...props} href={base + props.href} />
  ) : (
    <a {...props} />
  );
}
