import {
  useLayoutEffect,
  useMemo,
  useRef,
  type ComponentProps,
  type ReactNode,
  type SubmitEvent,
} from 'react';
import type { Person } from '../../domain/rows';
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
  const canTick = editable !== undefined;
  const html = useMemo(
    () => ({ __html: renderMarkdown(text, members, canTick) }),
    [text, members, canTick],
  );

  // A tick replaces all of the HTML, so the focus is put back on the box.
  const ticked = useRef<{ form: HTMLFormElement; index: number }>(undefined);
  const noteBox = ({ currentTarget: form, nativeEvent }: SubmitEvent<HTMLFormElement>) =>
    (ticked.current = {
      form,
      index: [...form.elements].indexOf(nativeEvent.submitter as Element),
    });
  useLayoutEffect(() => {
    const { form, index = -1 } = ticked.current ?? {};
    (form?.elements[index] as HTMLElement | undefined)?.focus({ preventScroll: true });
    ticked.current = undefined;
  }, [html]);

  const body = (
    <div className={[styles.text, className].join(' ')} dangerouslySetInnerHTML={html} {...rest} />
  );
  if (!editable || !html.__html.includes('<button')) return body;
  return (
    <CommandForm command="form/checkItem" args={editable} onSubmit={noteBox}>
      {body}
    </CommandForm>
  );
}
