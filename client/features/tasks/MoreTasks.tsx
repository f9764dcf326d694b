import { useLingui } from '@lingui/react/macro';
import { useEffect, useRef, type ReactNode } from 'react';
import { useAppSelector } from '../../store/hooks';
import { selectIsOffline } from '../../store/session/connection';
import { Link } from '../../ui/Link';
import { useIsHydrated } from '../navigation/useIsHydrated';
import styles from './TaskList.module.css';

interface Props {
  href: string;
  isLoading: boolean;
  onReached: () => void;
}

/** Links to the next rows. With JavaScript, they are added as the link nears the screen. */
export function MoreTasks({ href, isLoading, onReached }: Props): ReactNode {
  const { t } = useLingui();
  const link = useRef<HTMLAnchorElement>(null);
  const isOffline = useAppSelector(selectIsOffline);

  // A page of long tasks comes short of its size, and without JavaScript nothing fetches the rest.
  const isHydrated = useIsHydrated();
  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && onReached(),
      { rootMargin: '800px' },
    );
    if (link.current) observer.observe(link.current);
    return () => observer.disconnect();
  }, [onReached]);

  return (
    <Link
      ref={link}
      className={styles.more}
      href={href}
      rel="next"
      onClick={(event) => {
        event.preventDefault();
        onReached();
      }}
    >
      {isOffline
        ? t`More tasks may load when you are back online`
        : isLoading && isHydrated
          ? t`Loading…`
          : t`More tasks`}
    </Link>
  );
}
