import { useMemo, type ComponentProps, type ReactNode } from 'react';
import type { Person } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { selectLanguage } from '../../store/selectors';
import { CommandForm } from '../forms/CommandForm';
import styles from './Markdown.module.css';
import { renderMarkdown } from './render';

interface Props extends ComponentProps<'div'> {
  text: string;
  members?: Person[];
  /** Names the notes or the comment that the text is, if the user may tick its checkboxes. */
  editable?: { tid: string; cid?: string } | undefined;
}

export function Markdown({ text, members, editable, className, ...rest }: Props): ReactNode {
  const language = useAppSelector(selectLanguage);
  const canTick = editable !== undefined;
  const html = useMemo(
    () => ({ __html: renderMarkdown(text, members, canTick, language) }),
    [text, members, canTick, language],
  );

  const body = (
    <div className={[styles.text, className].join(' ')} dangerouslySetInnerHTML={html} {...rest} />
  );
  if (!editable || !html.__html.includes('<button')) return body;
  return (
    <CommandForm command="form/checkItem" args={editable}>
      {body}
    </CommandForm>
  );
}
