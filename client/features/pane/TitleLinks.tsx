import type { ReactNode } from 'react';
import { splitAtLinks } from '../../domain/values/links';
import { withIcon } from '../../ui/Icon';
import styles from './TaskPane.module.css';

/** The pane's title is a text field, so its links stand below it. */
export function TitleLinks({ title }: { title: string }): ReactNode {
  return splitAtLinks(title)?.map(
    ({ text, href }, index) =>
      href && (
        <a
          key={index}
          className={withIcon('link', styles.link)}
          href={href}
          target="_blank"
          rel="noopener noreferrer"
        >
          <span dir="auto">{text}</span>
        </a>
      ),
  );
}
