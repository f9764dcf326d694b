import { useLingui } from '@lingui/react/macro';
import type { ChangeEvent, ReactNode } from 'react';
import { attachmentsPath } from '../../domain/paths';
import type { Attachment, Task } from '../../domain/rows';
import { formatBytes, shorten } from '../../domain/values/text';
import { attachFiles } from '../../store/files/attachFiles';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { selectLanguage } from '../../store/selectors';
import { selectIsOffline } from '../../store/session/connection';
import { ButtonWithoutScript } from '../../ui/Button';
import { Confirm } from '../../ui/Confirm';
import { Icon, withIcon } from '../../ui/Icon';
import { Link, useBasePath } from '../../ui/Link';
import { CommandForm } from '../forms/CommandForm';
import { SeenField } from '../forms/SeenField';
import { GroupHeading } from '../tasks/GroupHeading';
import styles from './Attachments.module.css';

export function Attachments({ task, canEdit }: { task: Task; canEdit: boolean }): ReactNode {
  const { t } = useLingui();
  const { tid, attachments } = task;
  const uploads = useAppSelector((state) => state.uploads).filter((each) => each.tid === tid);
  if (!canEdit && attachments.length === 0) return null;
  return (
    <div className={styles.part}>
      <GroupHeading name={t`Files`} count={attachments.length} />
      <ul aria-label={t`Files`}>
        {attachments.map((attachment) => (
          <Row key={attachment.aid} task={task} attachment={attachment} canEdit={canEdit} />
        ))}
        {uploads.map(({ id, name, progress }) => (
          <li key={id} className={styles.upload}>
            <bdi>{name}</bdi>
            <progress value={progress} aria-label={t`Uploading ${name}`} />
          </li>
        ))}
      </ul>
      {canEdit && <Picker task={task} />}
    </div>
  );
}

function Row({
  task,
  attachment,
  canEdit,
}: {
  task: Task;
  attachment: Attachment;
  canEdit: boolean;
}): ReactNode {
  const { t } = useLingui();
  const language = useAppSelector(selectLanguage);
  const { aid, name, size, type } = attachment;
  const path = `${attachmentsPath(task)}/${aid}`;
  const base = useBasePath();
  const isOffline = useAppSelector(selectIsOffline);
  const isPicture = type.startsWith('image/');
  return (
    <li className={styles.row}>
      <Link href={path} target={isPicture ? '_blank' : '_self'}>
        <span className={styles.preview}>
          {isPicture && !isOffline ? (
            <img src={base + path} alt="" loading="lazy" />
          ) : (
            <Icon name="paperclip" />
          )}
        </span>
        <bdi>{name}</bdi> <small>{formatBytes(size, language)}</small>
      </Link>
      {canEdit && (
        <CommandForm command="attachment/delete" args={{ tid: task.tid, aid }}>
          <Confirm
            icon="trash"
            opener={t`Delete ${name}`}
            question={t`Delete “${{ name: shorten(name) }}” for good? This cannot be undone.`}
            action={t`Delete for good`}
          />
        </CommandForm>
      )}
    </li>
  );
}

function Picker({ task }: { task: Task }): ReactNode {
  const { t } = useLingui();
  const dispatch = useAppDispatch();
  const attach = ({ target }: ChangeEvent<HTMLInputElement>) => {
    void dispatch(attachFiles(task, [...(target.files ?? [])]));
    target.value = '';
  };
  return (
    <form className={styles.picker} method="post" encType="multipart/form-data">
      <input type="hidden" name="tid" value={task.tid} />
      <SeenField tid={task.tid} />
      <label className={withIcon('paperclip')}>
        {t`Attach a file`}
        <input type="file" name="file" multiple onChange={attach} />
      </label>
      <ButtonWithoutScript>{t`Upload`}</ButtonWithoutScript>
    </form>
  );
}
