import type { ReactNode } from 'react';
import type { TextPart } from '../../domain/values/links';
import styles from './TaskRow.module.css';

/** Links cannot nest, so the one that opens the task lies under the title and not around it. */
export function LinkedTitle({
  parts,
  children,
}: {
  parts: TextPart[];
  children: ReactNode;
}): ReactNode {
  return (
    <span className={styles.linkedTitle}>
      {children}
      <span dir="auto">
        {parts.map(({ text, href }, index) =>
          href ? (
            <a key={index} href={href} target="_blank" rel="noopener noreferrer">
              {text}
            </a>
          ) : (
            text
          ),
        )}
      </span>
    </span>
  );
}
