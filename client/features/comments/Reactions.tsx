import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { Reaction } from '../../domain/rows';
import { formatList } from '../../domain/values/text';
import { useAppSelector } from '../../store/hooks';
import { selectLanguage, selectProject } from '../../store/selectors';
import { IconButton } from '../../ui/IconButton';
import { Popover } from '../../ui/Popover';
import { CommandForm } from '../forms/CommandForm';
import { useCanEdit } from '../forms/useCanEdit';
import styles from './Reactions.module.css';

interface Props {
  pid: string;
  tid: string;
  cid?: string;
  reactions: Reaction[];
  /** Further actions go at the end of the line. */
  children?: ReactNode;
}

const OFFERED = ['👍', '👎', '❤️', '🎉', '😄', '🤔', '👀', '✅'];

export function Reactions({ pid, tid, cid, reactions, children }: Props): ReactNode {
  const { t } = useLingui();
  const canEdit = useCanEdit(pid);
  const language = useAppSelector(selectLanguage);
  const me = useAppSelector((state) => state.session.uid);
  const members = useAppSelector((state) => selectProject(state, pid)?.members);
  if (!canEdit && reactions.length === 0) return null;

  const whoChose = (emoji: string) =>
    reactions.flatMap(([each, uid]) => (each === emoji ? uid : []));
  const nameOf = (uid: string) =>
    members?.find((member) => member.uid === uid)?.name ?? t`A former member`;
  const button = (emoji: string) => {
    const isOn = whoChose(emoji).includes(me);
    return { name: '_args', value: JSON.stringify({ emoji, isOn: !isOn }), 'aria-pressed': isOn };
  };
  const command = { command: 'reaction/set', args: { tid, cid } } as const;

  return (
    <div className={styles.reactions}>
      {reactions.length > 0 && (
        <CommandForm {...command}>
          {[...new Set(reactions.map(([emoji]) => emoji))].map((emoji) => (
            <button
              key={emoji}
              className={styles.chip}
              title={formatList(whoChose(emoji).map(nameOf), language, 'commas')}
              disabled={!canEdit}
              {...button(emoji)}
            >
              {`${emoji} ${whoChose(emoji).length}`}
            </button>
          ))}
        </CommandForm>
      )}
      {canEdit && (
        <Popover
          data-align="start"
          opener={(props) => (
            <IconButton
              icon="smile"
              label={cid ? t`React to the comment` : t`React to the task`}
              {...props}
            />
          )}
        >
          <CommandForm className={styles.offered} {...command}>
            {OFFERED.map((emoji) => (
              <button key={emoji} {...button(emoji)}>
                {emoji}
              </button>
            ))}
          </CommandForm>
        </Popover>
      )}
      {children}
    </div>
  );
}
