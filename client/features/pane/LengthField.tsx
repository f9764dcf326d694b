import type { ReactNode } from 'react';
import { formatDuration } from '../../domain/dates/wording';
import { ENGLISH } from '../../domain/messages/languages';
import type { Task } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { selectLanguage } from '../../store/selectors';
import { MenuButton } from '../../ui/Menu';
import { CommandForm } from '../forms/CommandForm';
import { NameForm } from '../forms/NameForm';
import { Field } from './Field';

export function LengthField({ task: { pid, tid, duration } }: { task: Task }): ReactNode {
  const language = useAppSelector(selectLanguage);
  const shown = duration ? formatDuration(duration, language) : '';
  return (
    <Field pid={pid} name="Length" picker="length" seldom="timer" blank="Length" value={shown}>
      <NameForm
        command="form/schedule"
        args={{ tid }}
        drafts={`length:${tid}`}
        field="length"
        label="Length"
        action="Set length"
        saved={duration ? formatDuration(duration, ENGLISH) : ''}
      />
      {duration && (
        <CommandForm command="task/edit" args={{ tid, duration: null }}>
          <MenuButton>No length</MenuButton>
        </CommandForm>
      )}
    </Field>
  );
}
