import type { ReactNode } from 'react';
import { useLocation } from 'react-router';
import { Button, ButtonLink } from '../../ui/Button';
import styles from './forms.module.css';

interface Props {
  field: string;
  /** The value that someone else saved while the user was typing. */
  theirs: string;
  onUseTheirs: () => void;
}

export function Clash({ field, theirs, onUseTheirs }: Props): ReactNode {
  const { pathname, search } = useLocation();
  return (
    <div className={styles.clash} role="alert">
      <p>This was changed elsewhere while you were typing. Yours is above, and this is theirs:</p>
      <blockquote dir="auto" tabIndex={0}>
        {theirs || <em>Empty</em>}
      </blockquote>
      <div>
        {/* Enter presses a form's first button, and must not overwrite anything. */}
        <button hidden />
        <Button name={`was.${field}`} value={theirs}>
          Keep mine
        </Button>
        <ButtonLink href={pathname + search} data-in-place="replace" onClick={onUseTheirs}>
          Use theirs
        </ButtonLink>
      </div>
    </div>
  );
}
