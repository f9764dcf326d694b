import type { ReactNode } from 'react';
import { useAppSelector } from '../../store/hooks';
import type { PostedForm } from '../../store/screen/postedForm';
import { PostedFields } from '../../ui/Fields';

/** Returns what was posted, if the form that these hidden fields name has just been refused. */
export function usePostedForm(identity: PostedForm): PostedForm | null {
  return useAppSelector(({ postedForm: posted }) =>
    posted && Object.entries(identity).every(([name, value]) => posted[name] === value)
      ? posted
      : null,
  );
}

/** A refused form comes back as it was: the controls inside start with what was posted. */
export function Refilled({
  identity,
  children,
}: {
  identity: PostedForm;
  children: ReactNode;
}): ReactNode {
  return <PostedFields value={usePostedForm(identity)}>{children}</PostedFields>;
}
