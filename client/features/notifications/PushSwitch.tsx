import { msg } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import { useEffect, useState, type ReactNode } from 'react';
import { useAppDispatch } from '../../store/hooks';
import { pushSubscription, startPush, stopPush } from '../../store/session/push';
import { Button } from '../../ui/Button';
import { Entry } from '../../ui/Entries';

const STATES = {
  unavailable: msg`It needs JavaScript, HTTPS or localhost, and a browser with Web Push.`,
  off: msg`Off. Turn it on to get reminders and notifications while Lockstep is closed.`,
  on: msg`On. Reminders and notifications come also while Lockstep is closed.`,
};

export function PushSwitch(): ReactNode {
  const { t } = useLingui();
  const dispatch = useAppDispatch();
  const [state, setState] = useState<keyof typeof STATES>('unavailable');
  const [fault, setFault] = useState('');
  const look = () =>
    pushSubscription().then(
      (found) => setState(found ? 'on' : 'off'),
      () => undefined,
    );
  useEffect(() => void look(), []);

  const change = async () => {
    try {
      await dispatch(state === 'on' ? stopPush() : startPush());
      setFault('');
    } catch (error) {
      setFault(t`That did not work. ${{ reason: (error as Error).message }}`);
    }
    await look();
  };
  return (
    <ul aria-live="polite">
      <Entry name={t`Push to this browser`} detail={fault || t(STATES[state])}>
        {state !== 'unavailable' && (
          <Button onClick={() => void change()}>
            {state === 'on' ? t`Turn push off` : t`Turn push on`}
          </Button>
        )}
      </Entry>
    </ul>
  );
}
