import { useLingui } from '@lingui/react/macro';
import type { ChangeEvent, ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { heldImportPath } from '../../domain/paths';
import { offerFile } from '../../store/files/runImport';
import { useAppDispatch } from '../../store/hooks';
import { ButtonWithoutScript } from '../../ui/Button';
import { withIcon } from '../../ui/Icon';
import { Progress } from './Progress';
import styles from './Transfer.module.css';

export function FilePicker(): ReactNode {
  const { t } = useLingui();
  const dispatch = useAppDispatch();
  const navigate = useNavigate();
  const offer = ({ target }: ChangeEvent<HTMLInputElement>) => {
    const [file] = target.files ?? [];
    if (file)
      void dispatch(offerFile(file, (upload) => navigate(heldImportPath(upload, file.name))));
    target.value = '';
  };
  return (
    <form className={styles.picker} method="post" encType="multipart/form-data">
      <label className={withIcon('upload')}>
        {t`Choose a file, or drop it here`}
        <input type="file" name="file" required onChange={offer} />
      </label>
      <ButtonWithoutScript>{t`Preview`}</ButtonWithoutScript>
      <Progress />
    </form>
  );
}
