import { useMemo, type ComponentProps, type ReactNode } from 'react';
import type { Person } from '../../domain/rows';
import styles from './Markdown.module.css';
import { renderMarkdown } from './render';

interface Props extends ComponentProps<'div'> {
  text: string;
  members?: Person[];
}

export function Markdown({ text, members, className, ...rest }: Props): ReactNode {
  const html = useMemo(() => ({ __html: renderMarkdown(text, members) }), [text, members]);
  return (
    <div
      className={[styles.text, className].join(' ')}
      dir="auto"
      dangerouslySetInnerHTML={html}
      {...rest}
    />
  );
}
