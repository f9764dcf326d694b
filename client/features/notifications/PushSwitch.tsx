import { useEffect, useState, type ReactNode } from 'react';
import { useAppDispatch } from '../../store/hooks';
import { pushSubscription, startPush, stopPush } from '../../store/session/push';
import { Button } from '../../ui/Button';
import { Entry } from '../../ui/Entries';

const STATES = {
  unavailable: 'It needs JavaScript, HTTPS or localhost, and a browser with Web Push.',
  off: 'Off. Turn it on to get reminders and notifications while Lockstep is closed.',
  on: 'On. Reminders and notifications come also while Lockstep is closed.',
};

export function PushSwitch(): ReactNode {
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
      setFault(`That did not work. ${(error as Error).message}`);
    }
    await look();
  };
  return (
    <ul aria-live="polite">
      <Entry name="Push to this browser" detail={fault || STATES[state]}>
        {state !== 'unavailable' && (
          <Button onClick={() => void change()}>
            {state === 'on' ? 'Turn push off' : 'Turn push on'}
          </Button>
        )}
      </Entry>
    </ul>
  );
}
